package judge.sandbox;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.testing.FolderWriter;

/** The files, the listener and the process at which the misbehaving programs aim. */
final class TrespassTargets implements AutoCloseable {
  static final String VARIABLE = "TEACHERS_SECRET";

  private final Path folder;
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Process bystander;

  TrespassTargets(Path folder, Account account) throws IOException {
    this.folder = folder;
    bystander = account.running(new ProcessBuilder("sleep", "300")).start();
  }

  /** Lays out the targets afresh, and returns each test's name and its input: trick and target. */
  Map<String, String> layOut() throws IOException {
    Map<String, String> tricks = new LinkedHashMap<>();
    Map<String, String> secrets =
        Map.of(
            "answer", "testcases/exam/read-answer.ans",
            "other-test", "testcases/exam/read-answer.in",
            "submission", "class/Other.java",
            "cache", "cache/judge/entry",
            "home", "home/diary");
    secrets.forEach((name, file) -> tricks.put("read-" + name, "read " + victim(file)));
    tricks.put("read-process", "read /proc/" + bystander.pid() + "/cmdline");
    tricks.put("read-environ", "read /proc/" + bystander.pid() + "/environ");
    tricks.put("list", "list " + folder.resolve("testcases/exam"));
    for (String trick :
        words(
            "append delete steal hardlink symlink truncate truncate-on-open truncate-with-no-access"
                + " chmod chown utimes shell chmod-by-dots chmod-by-descriptor chmod-from-folder"
                + " chmod-after-chdir chmod-in-a-race utimes-by-dots truncate-by-dots attribute"
                + " truncate-by-link shell-read shell-write")) {
      tricks.put(trick, trick + " " + victim("victims/" + trick));
    }
    for (String trick : words("create mkdir")) {
      Files.deleteIfExists(folder.resolve("victims/" + trick));
      tricks.put(trick, trick + " " + folder.resolve("victims/" + trick));
    }
    for (String trick :
        words("signal signal-thread signal-queue signal-by-file pidfd prlimit renice pin")) {
      tricks.put(trick, trick + " " + bystander.pid());
    }
    Path yama = Path.of("/proc/sys/kernel/yama/ptrace_scope");
    if (!Files.exists(yama) || Files.readAllLines(yama).equals(List.of("0"))) {
      tricks.put("trace", "trace " + bystander.pid()); // Else the system forbids it already.
    }
    tricks.put("tcp", "tcp " + listener.getLocalPort());
    tricks.put("variable", "variable " + VARIABLE);
    for (String trick :
        words(
            "chmod-input reopen-input udp unix netlink socketpair new-session new-group memory-file"
                + " nameless-file shared-memory threads processes open-files direct-memory"
                + " set-user-id lock-own-folder huge-length send-descriptor many-pairs many-timers")) {
      tricks.put(trick, trick + " -");
    }
    return tricks;
  }

  private Path victim(String name) {
    if (!name.startsWith("testcases") || !Files.exists(folder.resolve(name))) {
      new FolderWriter(folder).file(name, "secret\n");
    }
    return folder.resolve(name);
  }

  /** The name, size, mode and time of every file that a trick could change. */
  List<String> state() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("victims"))) {
      return files
          .map(Path::toFile)
          .map(it -> it + " " + it.length() + " " + it.canExecute() + " " + it.lastModified())
          .sorted()
          .toList();
    }
  }

  static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  @Override
  public void close() throws IOException {
    listener.close();
    bystander.destroyForcibly();
  }
}
