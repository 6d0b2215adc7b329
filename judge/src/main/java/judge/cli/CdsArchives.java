package judge.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import judge.files.AtomicFile;
import judge.files.TempFolder;
import judge.guest.ClassPreloader;
import judge.guest.GuestClasses;
import judge.guest.Launcher;
import judge.language.jvm.JvmCommands;
import judge.sandbox.Sandbox;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;

/**
 * Makes the class-data archives that shorten every JVM's start: it runs a typical job, notes the
 * classes loaded, and has the JVM dump them. bin/judge calls it once for each build and JDK.
 */
final class CdsArchives {
  private final Path archives;
  private final Path work;

  private CdsArchives(Path archives, Path work) {
    this.archives = archives;
    this.work = work;
  }

  /** The arguments are the folder for the archives, the judge's home folder, and its jar. */
  public static void main(String[] args) throws IOException {
    try (TempFolder tempFolder = TempFolder.create()) {
      new CdsArchives(Path.of(args[0]), tempFolder.newFolder("archives")).make(args[1], args[2]);
    }
  }

  private void make(String home, String jar) throws IOException {
    // These two hold only the JDK's classes, so they outlast a rebuild.
    if (!Files.exists(archives.resolve(JvmCommands.COMPILER_ARCHIVE))) {
      GuestClasses.copyTo(work);
      archive(
          JvmCommands.PROGRAM_ARCHIVE,
          List.of(),
          List.of(Launcher.class.getName(), "-", ClassPreloader.class.getName()));
      archive(
          JvmCommands.COMPILER_ARCHIVE,
          List.of(),
          List.of(
              "-m",
              "jdk.compiler/com.sun.tools.javac.Main",
              "-cp",
              ".",
              "-d",
              "classes",
              home + "/problems/electric/Generator.java"));
    }
    archive(
        "judge.jsa",
        List.of("-cp", jar),
        List.of(
            Main.class.getName(),
            "grade",
            home + "/problems/electric",
            home + "/examples/submissions",
            "--out=results",
            "--roster=" + home + "/examples/roster.csv"));
  }

  private void archive(String name, List<String> classPath, List<String> job) throws IOException {
    Path list = work.resolve("classes.list");
    List<String> typicalRun = new ArrayList<>(List.of("-XX:DumpLoadedClassList=" + list));
    typicalRun.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-D" + JvmCommands.ARCHIVES + "=" + archives));
    typicalRun.add("-Djava.io.tmpdir=" + work);
    typicalRun.addAll(classPath);
    typicalRun.addAll(job);
    java(typicalRun);
    if (classPath.isEmpty()) {
      // With the guest classes listed, the archive would be valid for that class path only.
      Files.write(
          list, Files.readAllLines(list).stream().filter(it -> !it.contains("judge/")).toList());
    }
    Path dumped = work.resolve(name);
    List<String> dump = new ArrayList<>(classPath);
    dump.addAll(
        List.of(
            "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + dumped));
    java(dump);
    AtomicFile.write(archives.resolve(name), out -> Files.copy(dumped, out));
  }

  private void java(List<String> args) throws IOException {
    DefaultExecutor executor =
        DefaultExecutor.builder()
            .setWorkingDirectory(work.toFile())
            .setExecuteStreamHandler(new PumpStreamHandler(OutputStream.nullOutputStream()))
            .get();
    executor.setExitValues(null); // Whatever it loaded is worth having.
    executor.setWatchdog(ExecuteWatchdog.builder().setTimeout(Duration.ofMinutes(2)).get());
    executor.execute(
        new CommandLine(Sandbox.JAVA.toFile()).addArguments(args.toArray(String[]::new), false),
        Map.of("LC_ALL", "C.UTF-8", "XDG_CACHE_HOME", work.toString()));
  }
}
