package judge.problem.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import judge.api.Tokens;
import judge.files.TextDecoder;
import judge.model.BadInputException;
import judge.problem.files.SettingNode.Complaints;
import judge.problem.files.SettingNode.Shape;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Reads YAML into settings. The streaming parser starts quickly and knows its line numbers. */
public final class YamlFile {
  /** For a reader that tolerates nothing: the first complaint is an error. */
  public static final Complaints STRICT =
      (setting, text) -> {
        throw setting.error(text);
      };

  private static final YAMLFactory FACTORY = new YAMLFactory();
  private static final int LARGEST_BYTES = 1 << 20;
  private static final int DEEPEST = 20;

  /** A longer text may have been wrapped for its length, as programs that write YAML do. */
  private static final int LONGEST_UNWRAPPED = 60;

  private final String name;
  private final int[] characters;
  private final YAMLParser parser;
  private final Complaints complaints;
  private final Map<String, SettingNode> anchors = new HashMap<>();

  private YamlFile(String name, String text, YAMLParser parser, Complaints complaints) {
    this.characters = text.codePoints().toArray();
    this.name = name;
    this.parser = parser;
    this.complaints = complaints;
  }

  /** The text of a settings file; "" if there is none. */
  public static String textIfAny(ProblemFolder problemFolder, Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    Path real = problemFolder.file(file);
    if (Files.size(real) > LARGEST_BYTES) {
      throw problemFolder.error(file, "this file may hold at most 1 MiB");
    }
    byte[] bytes = Files.readAllBytes(real);
    TextDecoder.Encoding encoding = TextDecoder.encodingOf(bytes);
    if (encoding.guessed()) {
      problemFolder.note(
          file, "read as " + encoding.charset() + ", which is a guess; save it as UTF-8");
    }
    // Settings copied from a web page bring no-break spaces, which look like the plain ones meant.
    return TextDecoder.decode(bytes).replace('\u00a0', ' ');
  }

  /** A package's file, which may be missing, parsed after {@code expand} has had its text. */
  public static SettingNode readLeniently(
      ProblemFolder problemFolder, Path file, UnaryOperator<String> expand, Complaints complaints)
      throws IOException {
    return parse(
        expand.apply(textIfAny(problemFolder, file)), problemFolder.describe(file), complaints);
  }

  /** Parses one document. Of two equal keys the later counts, after a complaint. */
  public static SettingNode parse(String text, String name, Complaints complaints)
      throws IOException {
    if (text.isEmpty()) {
      return SettingNode.nothing(name);
    }
    try (YAMLParser parser = FACTORY.createParser(text)) {
      return new YamlFile(name, text, parser, complaints).document();
    } catch (JsonProcessingException e) {
      throw new BadInputException(name + ": " + explain(e, text));
    }
  }

  private SettingNode document() throws IOException {
    if (parser.nextToken() == null) {
      return SettingNode.nothing(name);
    }
    SettingNode root = value("", line(), 0);
    while (parser.nextToken() != null) {
      SettingNode extra = value("", line(), 0);
      if (extra.shape() != Shape.NOTHING) {
        throw extra.error("a second YAML document starts here; remove the \"---\" above it");
      }
    }
    return root;
  }

  private SettingNode value(String key, int line, int depth) throws IOException {
    if (parser.isCurrentAlias()) {
      SettingNode target = anchors.get(parser.getText());
      if (target == null) {
        throw SettingNode.scalar(name, line, key, "")
            .error("*" + parser.getText() + " names no list or map; write the value, or quote it");
      }
      return new SettingNode(name, line, key, target.shape(), target.scalar(), target.children());
    }
    if (!parser.currentToken().isStructStart()) {
      return scalar(key, line);
    }
    if (depth == DEEPEST) {
      throw SettingNode.scalar(name, line, key, "").error("the values are nested too deeply");
    }
    String anchor = parser.getObjectId();
    SettingNode value =
        parser.currentToken() == JsonToken.START_ARRAY
            ? new SettingNode(name, line, key, Shape.LIST, "", items(key, depth))
            : new SettingNode(name, line, key, Shape.MAP, "", entries(depth));
    if (anchor != null) {
      anchors.put(anchor, value);
    }
    return value;
  }

  private SettingNode scalar(String key, int line) throws IOException {
    String text = parser.getText();
    if (parser.currentToken() != JsonToken.VALUE_NULL && !text.isEmpty()) {
      return new SettingNode(name, line, key, Shape.SCALAR, text, List.of(), isAltered(text));
    }
    boolean quoted =
        text.isEmpty()
            && parser.currentLocation().getCharOffset()
                > parser.currentTokenLocation().getCharOffset();
    return new SettingNode(
        name,
        line,
        key,
        Shape.NOTHING,
        quoted ? SettingNode.EMPTY_QUOTES : text,
        List.of(),
        isAltered(text));
  }

  private boolean isAltered(String text) {
    JsonLocation start = parser.currentTokenLocation();
    JsonLocation end = parser.currentLocation();
    if (start.getCharOffset() == end.getCharOffset()) {
      return false;
    }
    return switch (characters[(int) start.getCharOffset()]) {
      case '&', '!' -> true;
      case '|', '>' -> false;
      default ->
          start.getLineNr() < end.getLineNr()
              && text.length() <= LONGEST_UNWRAPPED
              && !text.contains("\n");
    };
  }

  private List<SettingNode> items(String key, int depth) throws IOException {
    List<SettingNode> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(key, line(), depth + 1));
    }
    return items;
  }

  private List<SettingNode> entries(int depth) throws IOException {
    Map<String, SettingNode> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      int line = line();
      parser.nextToken();
      SettingNode entry = value(key, line, depth + 1);
      SettingNode earlier = entries.put(key, entry);
      if (earlier != null) {
        complaints.add(
            entry, "the key %s is already on line %s".formatted(Tokens.quote(key), earlier.line()));
      }
    }
    return List.copyOf(entries.values());
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private static String explain(JsonProcessingException failure, String text) {
    // The parser reads ahead, so its own place is not that of the character.
    if (failure.getCause() instanceof ReaderException refused) {
      String before = text.substring(0, Math.max(0, text.indexOf(refused.getCodePoint())));
      return "line %s: not valid YAML: the character U+%04X is not allowed"
          .formatted((before + ".").lines().count(), refused.getCodePoint());
    }
    if (failure.getCause() instanceof MarkedYAMLException marked
        && marked.getProblemMark() != null) {
      String problem = marked.getProblem();
      String advice = "";
      if (problem.contains("TAB")) {
        problem = "a tab is used to indent";
        advice = "; use spaces";
      } else if (problem.startsWith("mapping values")) {
        advice = "; check the indentation, and put quotes round a value that holds \": \"";
      } else if (String.valueOf(marked.getContext()).contains("alias")) {
        advice = "; put quotes round a text that starts with *";
      } else if (problem.contains("escape")) {
        advice =
            "; within \"...\" a backslash starts an escape, so put '...' round a regular expression";
      } else if (marked.getContextMark() != null && marked.getContext() != null) {
        advice =
            " (%s from line %s)"
                .formatted(marked.getContext(), marked.getContextMark().getLine() + 1);
      }
      return "line %s: not valid YAML: %s%s"
          .formatted(marked.getProblemMark().getLine() + 1, problem, advice);
    }
    JsonLocation place = failure.getLocation();
    return (place == null ? "" : "line " + place.getLineNr() + ": ")
        + "not valid YAML: "
        + failure.getOriginalMessage().lines().findFirst().orElse("");
  }
}
