package judge.problem.libraries;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import judge.files.TextDecoder;
import judge.problem.files.ProblemFolder;

/** Reads Gradle's libs.versions.toml into the variables that it gives a script. */
final class VersionCatalog {
  /** Each value by its path, as in "/libraries/guava/version/ref". */
  private final Map<String, String> values = new LinkedHashMap<>();

  private VersionCatalog() {}

  static Map<String, GradleValue> read(ProblemFolder folder, Path file) throws IOException {
    VersionCatalog catalog = new VersionCatalog();
    try (JsonParser toml = new TomlFactory().createParser(TextDecoder.read(file))) {
      for (JsonToken token = toml.nextToken(); token != null; token = toml.nextToken()) {
        if (token.isScalarValue()) {
          catalog.values.put(toml.getParsingContext().pathAsPointer().toString(), toml.getText());
        }
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
      throw folder.error(file, line + "this is not valid TOML; correct it");
    }
    return catalog.variables();
  }

  private Map<String, GradleValue> variables() {
    Map<String, GradleValue> variables = new HashMap<>();
    for (String alias : aliases("versions")) {
      version("/versions/" + alias)
          .ifPresent(it -> variables.put(accessor("versions." + alias), new GradleValue.Text(it)));
    }
    for (String alias : aliases("libraries")) {
      library("/libraries/" + alias)
          .ifPresent(it -> variables.put(accessor(alias), new GradleValue.Text(it)));
    }
    for (String alias : aliases("bundles")) {
      List<GradleValue> members = new ArrayList<>();
      for (int i = 0; values.containsKey("/bundles/" + alias + "/" + i); i++) {
        String member = accessor(values.getOrDefault("/bundles/" + alias + "/" + i, ""));
        members.add(variables.getOrDefault(member, new GradleValue.Text("")));
      }
      variables.put(accessor("bundles." + alias), new GradleValue.Several(List.copyOf(members)));
    }
    return variables;
  }

  private List<String> aliases(String table) {
    return values.keySet().stream()
        .filter(path -> path.startsWith("/" + table + "/"))
        .map(path -> path.split("/", -1)[2])
        .distinct()
        .toList();
  }

  private static String accessor(String alias) {
    return "libs." + alias.replaceAll("[-_]", ".");
  }

  private Optional<String> library(String path) {
    if (values.containsKey(path)) {
      return Optional.of(values.get(path));
    }
    String module =
        values.getOrDefault(
            path + "/module",
            values.getOrDefault(path + "/group", "")
                + ":"
                + values.getOrDefault(path + "/name", ""));
    String reference = values.get(path + "/version/ref");
    return reference == null
        ? Optional.of(module + ":" + version(path + "/version").orElse(""))
        : version("/versions/" + reference).map(version -> module + ":" + version);
  }

  private Optional<String> version(String path) {
    return Stream.of("", "/prefer", "/strictly", "/require")
        .map(kind -> values.get(path + kind))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
