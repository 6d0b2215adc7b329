package judge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Makes archives from pairs of a name and a content: text, bytes or, in a tar, a link. */
public final class Archives {
  /** In a tar, the content of this entry is the name of the next. */
  public static final String LONG_NAME = "././@LongLink";

  private Archives() {}

  public record Link(String target) {}

  public static byte[] zip(Object... pairs) {
    return zipWithNamesIn(UTF_8, pairs);
  }

  public static byte[] zipWithNamesIn(Charset charset, Object... pairs) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes, charset)) {
      for (int i = 0; i < pairs.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) pairs[i]));
        zip.write(bytesOf(pairs[i + 1]));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A file whose name ends in .sh is executable. */
  public static byte[] tarGz(Object... pairs) {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < pairs.length; i += 2) {
        String name = (String) pairs[i];
        if (pairs[i + 1] instanceof Link link) {
          var entry = new TarArchiveEntry(name, TarConstants.LF_SYMLINK);
          entry.setLinkName(link.target());
          tar.putArchiveEntry(entry);
        } else {
          byte kind =
              name.equals(LONG_NAME) ? TarConstants.LF_GNUTYPE_LONGNAME : TarConstants.LF_NORMAL;
          var entry = new TarArchiveEntry(name, kind, true);
          entry.setMode(name.endsWith(".sh") ? 0755 : 0644);
          entry.setSize(bytesOf(pairs[i + 1]).length);
          tar.putArchiveEntry(entry);
          tar.write(bytesOf(pairs[i + 1]));
        }
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] bytesOf(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }
}
