package judge.problem.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.guest.compiler.ListedMember;
import judge.guest.compiler.ListedMethod;
import judge.model.NamedFile;
import judge.model.Suite;

/** The text of a suite, member by member. */
final class SuiteSources {
  private static final Pattern MARKED_AS_TEST =
      Pattern.compile("@(?:\\w+\\.)*(?:\\w*Test(?:Factory|Template)?|Theory|Property)\\b");
  private static final Pattern IMPORT =
      Pattern.compile("\\b(?:package|import)\\s[^;]*?([\\p{L}\\p{N}_$*]+)\\s*;");

  private final Suite.TestSources files;
  private final List<ListedMember> members;
  private final Map<String, List<ListedMember>> byOwner;
  private final Map<String, String> texts = new HashMap<>();

  SuiteSources(Suite.TestSources files, List<ListedMember> members) throws IOException {
    this.files = files;
    this.members = members;
    byOwner = members.stream().collect(Collectors.groupingBy(ListedMember::owner));
    for (NamedFile file : files.sources()) {
      texts.put(file.name(), TextDecoder.read(file.content()));
    }
  }

  /** A test's own source, or "" if it is a library's or a given file's. */
  String textOf(ListedMethod test) {
    return membersOf(test)
        .map(it -> ownText(it).stripIndent() + "\n")
        .collect(Collectors.joining("\n"));
  }

  private Stream<ListedMember> membersOf(ListedMethod test) {
    return byOwner.getOrDefault(test.declaringClass(), List.of()).stream()
        .filter(it -> it.name().equals(test.method()));
  }

  /** Of a class, only what comes before its members. */
  private String ownText(ListedMember member) {
    int end = member.isClass() ? member.bodyStart() : member.end();
    return JavaText.fromItsJavadoc(
        texts.getOrDefault(member.file(), "").substring(member.start(), end));
  }

  /** The visible tests and what they name, step by step, and nothing else. */
  Suite.TestSources openPart(
      List<ListedMethod> visible, List<ListedMethod> all, TempFolder tempFolder)
      throws IOException {
    Set<ListedMember> kept = needed(visible, all);
    List<NamedFile> sources = new ArrayList<>();
    StringBuilder literals = new StringBuilder();
    for (NamedFile file : files.sources()) {
      List<ListedMember> types =
          byOwner.getOrDefault("", List.of()).stream()
              .filter(it -> it.file().equals(file.name()))
              .toList();
      String body =
          types.stream()
              .filter(kept::contains)
              .map(it -> keptText(it, kept))
              .collect(Collectors.joining());
      if (!body.isEmpty()) {
        String header = texts.getOrDefault(file.name(), "").substring(0, types.get(0).start());
        String text = (importsFor(body, header) + body).strip() + "\n";
        sources.add(
            new NamedFile(file.name(), Files.writeString(tempFolder.newPath("open"), text)));
        literals.append(JavaText.literals(text));
      }
    }
    return new Suite.TestSources(
        sources, named(files.resources(), "" + literals), named(files.data(), "" + literals));
  }

  private Set<ListedMember> needed(List<ListedMethod> visible, List<ListedMethod> all) {
    Set<ListedMember> shown = visible.stream().flatMap(this::membersOf).collect(Collectors.toSet());
    Set<ListedMember> tests = all.stream().flatMap(this::membersOf).collect(Collectors.toSet());
    Set<String> classes = new HashSet<>();
    visible.forEach(it -> classes.addAll(List.of(it.root(), it.className(), it.declaringClass())));
    Set<ListedMember> kept = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (int before = -1; before < kept.size(); ) {
      before = kept.size();
      for (ListedMember member : members) {
        boolean wanted =
            member.isClass()
                ? words.contains(member.name().replaceAll(".*[.$]", ""))
                    || classes.stream().anyMatch(it -> (it + "$").startsWith(member.name() + "$"))
                : classes.contains(member.owner())
                    && (shown.contains(member)
                        || (isNeeded(member, words, kept)
                            && !tests.contains(member)
                            && !isMarkedAsTest(member)));
        boolean ownerKept = member.owner().isEmpty() || classes.contains(member.owner());
        if (wanted && ownerKept && kept.add(member)) {
          words.addAll(JavaText.words(ownText(member)));
          if (member.isClass()) {
            classes.add(member.name());
            words.addAll(JavaText.words(staticImportsOf(member)));
          }
        }
      }
    }
    return kept;
  }

  /** An initialiser goes with the fields that it names, as it may fill them with secret values. */
  private boolean isNeeded(ListedMember member, Set<String> words, Set<ListedMember> kept) {
    if (member.kind() != ListedMember.Kind.INITIALISER) {
      return member.alwaysNeeded() || member.isNamedIn(words);
    }
    Set<String> itsWords = JavaText.words(ownText(member));
    List<ListedMember> fields =
        byOwner.getOrDefault(member.owner(), List.of()).stream()
            .filter(it -> it.kind() == ListedMember.Kind.FIELD && it.isNamedIn(itsWords))
            .toList();
    return fields.isEmpty() || fields.stream().anyMatch(kept::contains);
  }

  /** The classes whose members it may name without naming them. */
  private String staticImportsOf(ListedMember type) {
    String text = JavaText.withoutComments(texts.getOrDefault(type.file(), ""));
    return IMPORT
        .matcher(text)
        .results()
        .filter(it -> it.group().matches("import\\s+static\\s[\\s\\S]*"))
        .map(it -> it.group().substring(0, it.start(1) - it.start()))
        .collect(Collectors.joining(" "));
  }

  private boolean isMarkedAsTest(ListedMember member) {
    return MARKED_AS_TEST.matcher(JavaText.withoutComments(ownText(member))).find();
  }

  private String keptText(ListedMember member, Set<ListedMember> kept) {
    String own = ownText(member);
    if (!member.isClass() || member.bodyStart() == member.end()) {
      return "\n\n" + own;
    }
    String inside =
        byOwner.getOrDefault(member.name(), List.of()).stream()
            .filter(kept::contains)
            .map(it -> keptText(it, kept))
            .collect(Collectors.joining());
    String indent = own.substring(0, own.length() - own.stripLeading().length());
    return "\n\n" + own + inside.replaceFirst("\n", "") + "\n" + indent + "}";
  }

  private static String importsFor(String body, String header) {
    Set<String> words = JavaText.words(body);
    return IMPORT
        .matcher(JavaText.withoutComments(header))
        .results()
        .filter(
            it ->
                it.group().startsWith("package")
                    || it.group(1).equals("*")
                    || words.contains(it.group(1)))
        .map(it -> it.group() + (it.group().startsWith("package") ? "\n" : ""))
        .collect(Collectors.joining("\n"));
  }

  private static List<NamedFile> named(List<NamedFile> files, String literals) {
    return files.stream()
        .filter(
            it ->
                it.name()
                        .matches(
                            "junit-platform\\.properties|(META-INF|mockito-extensions|src/main/resources)/.*")
                    || JavaText.namesFile(literals, it.baseName()))
        .toList();
  }
}
