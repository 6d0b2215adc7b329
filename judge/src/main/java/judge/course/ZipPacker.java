package judge.course;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import judge.model.NamedFile;

/** Packs files into a zip. */
public final class ZipPacker {
  private ZipPacker() {}

  /** Leaves {@code out} open. */
  public static void pack(List<NamedFile> files, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (NamedFile file : files) {
      zip.putNextEntry(new ZipEntry(file.name()));
      Files.copy(file.content(), zip);
      zip.closeEntry();
    }
    zip.finish();
  }
}
