package judge.course.catalog;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import judge.problem.files.ProblemFolder;
import judge.problem.icpc.PackageReader;
import judge.store.Hash;

/**
 * The names, sizes and times of the files below some paths, so that a change is noticed without
 * reading them.
 */
record FileStamp(Set<Path> roots, long sum) {
  /** What a project's build tool or IDE writes by itself. */
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "build", "out", "bin");

  static FileStamp of(Set<Path> roots) {
    long[] sum = {0};
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, adding(root, sum));
      } catch (IOException vanishing) {
        sum[0]++;
      }
    }
    return new FileStamp(Set.copyOf(roots), sum[0]);
  }

  private static SimpleFileVisitor<Path> adding(Path root, long[] sum) {
    boolean isProject = Files.isDirectory(root.resolve("src/test/java"));
    return new SimpleFileVisitor<>() {
      @Override
      public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = ProblemFolder.nameOf(folder);
        boolean built =
            isProject && root.equals(folder.getParent()) && BUILD_FOLDERS.contains(name);
        return folder.equals(root) || (ProblemFolder.isVisible(name) && !built)
            ? FileVisitResult.CONTINUE
            : FileVisitResult.SKIP_SUBTREE;
      }

      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String name = ProblemFolder.nameOf(file);
        if (ProblemFolder.isVisible(name) || name.equals(PackageReader.TIME_LIMIT_FILE)) {
          // A sum, since a folder is listed in no fixed order.
          String facts =
              file
                  + " "
                  + attributes.size()
                  + " "
                  + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)
                  + " "
                  + attributes.fileKey();
          sum[0] += Long.parseUnsignedLong(new Hash().add(facts).hex().substring(0, 16), 16);
        }
        return FileVisitResult.CONTINUE;
      }

      @Override
      public FileVisitResult visitFileFailed(Path file, IOException missingOrCircular) {
        return FileVisitResult.CONTINUE;
      }
    };
  }

  FileStamp takenAgain() {
    return of(roots);
  }
}
