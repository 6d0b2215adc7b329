package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.files.TempFolder;
import judge.model.NamedFile;
import judge.problem.files.SettingNode;

/** Puts a package's constants in place of {@code {{name}}} and {@code {{name.variant}}}. */
final class PackageConstants {
  private static final Pattern USE = Pattern.compile("\\{\\{(\\w+(?:\\.\\w+)?)}}");
  private static final long LARGEST_SOURCE_BYTES = 16 << 20;

  private final Map<String, String> values = new HashMap<>();
  private final TempFolder tempFolder;

  PackageConstants(SettingNode constants, TempFolder tempFolder) {
    this.tempFolder = tempFolder;
    for (SettingNode constant : constants.entries()) {
      SettingNode value = constant;
      if (constant.shape() == SettingNode.Shape.MAP) {
        constant.entries().forEach(it -> values.put(constant.key() + "." + it.key(), it.text()));
        value = constant.get("value").orElseThrow(() -> constant.error("it needs a \"value\""));
      }
      values.put(constant.key(), value.text());
      values.put(constant.key() + ".value", value.text());
    }
  }

  String expand(String text) {
    return expand(text, UnaryOperator.identity());
  }

  private String expand(String text, UnaryOperator<String> encode) {
    return USE.matcher(text)
        .replaceAll(
            use -> {
              String value = values.getOrDefault(use.group(1), use.group());
              return Matcher.quoteReplacement(encode.apply(value));
            });
  }

  /** The same files, each that uses a constant replaced by an expanded copy. */
  List<NamedFile> expand(List<NamedFile> files) throws IOException {
    List<NamedFile> expanded = new ArrayList<>();
    for (NamedFile file : files) {
      expanded.add(new NamedFile(file.name(), expand(file.content())));
    }
    return expanded;
  }

  private Path expand(Path file) throws IOException {
    if (values.isEmpty() || Files.size(file) > LARGEST_SOURCE_BYTES) {
      return file;
    }
    // One character for each byte, so that the rest of the file stays exactly as it is.
    String bytes = Files.readString(file, ISO_8859_1);
    String changed = expand(bytes, value -> new String(value.getBytes(UTF_8), ISO_8859_1));
    return changed.equals(bytes) || bytes.indexOf(0) >= 0
        ? file
        : Files.writeString(tempFolder.newPath("expanded"), changed, ISO_8859_1);
  }
}
