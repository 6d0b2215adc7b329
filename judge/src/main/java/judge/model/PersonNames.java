package judge.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares people's names across accents, letter case, punctuation and the order of the parts. */
public final class PersonNames {
  private static final Pattern APOSTROPHE = Pattern.compile("['\u2019]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern TEAM =
      Pattern.compile(
          "(.* )?(team|group|groupe|gruppe|grupp|grupo|gruppo|grup|grupa|groep|equipe|equipo|skupina"
              + "|группа|команда)( .*|\\d+|[a-z])?");

  private static final int SHORTEST_ABRIDGEMENT = 5;

  private PersonNames() {}

  public static List<String> words(String name) {
    String lower =
        ACCENT
            .matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
            .replaceAll("");
    String plain = APOSTROPHE.matcher(lower).replaceAll("").replace("ß", "ss");
    plain = plain.replace('ł', 'l').replace('ø', 'o').replace('đ', 'd').replace('ı', 'i');
    return Arrays.stream(BETWEEN_WORDS.split(plain)).filter(it -> !it.isEmpty()).limit(20).toList();
  }

  /** "Ana Velt", "Velt, Ana" and "veltana" have a spelling in common. */
  public static Set<String> spellings(String name) {
    List<String> words = new ArrayList<>(words(name));
    Set<String> spellings = new HashSet<>();
    // Turning "team 1 2" round would make it "team 2 1".
    int turns =
        name.chars().anyMatch(Character::isDigit) ? Math.min(1, words.size()) : words.size();
    for (int turn = 0; turn < turns; turn++) {
      spellings.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    return spellings;
  }

  /** Its words with nothing between them. */
  public static String squashed(String name) {
    return String.join("", words(name));
  }

  public static boolean areAlike(String one, String other) {
    return !Collections.disjoint(spellings(one), spellings(other));
  }

  /**
   * Whether one is the other with more to it, such as a middle name or an assignment's title, or
   * with letters left out.
   */
  public static boolean overlap(String one, String other) {
    return isPartOf(one, other)
        || isPartOf(other, one)
        || abridges(one, other)
        || abridges(other, one);
  }

  /** As a login does, and a name whose accented letters were dropped or garbled. */
  private static boolean abridges(String part, String whole) {
    String letters = squashed(part.replaceAll("\\P{Alpha}", ""));
    boolean numbered =
        Stream.of(part, whole).allMatch(it -> it.chars().anyMatch(Character::isDigit));
    return !numbered
        && letters.length() >= SHORTEST_ABRIDGEMENT
        && spellings(whole).stream().anyMatch(it -> hasInOrder(it, letters));
  }

  private static boolean hasInOrder(String text, String letters) {
    int found = 0;
    for (int at = 0; at < text.length() && found < letters.length(); at++) {
      found += text.charAt(at) == letters.charAt(found) ? 1 : 0;
    }
    return found == letters.length();
  }

  private static boolean isPartOf(String part, String whole) {
    List<String> words = words(part);
    return !letterWords(part).isEmpty()
        && (words(whole).containsAll(words)
            || (letterWords(part).size() > 1
                && spellings(part).stream().anyMatch(squashed(whole)::contains)));
  }

  /** As "Team 3" and "group7" are. */
  public static boolean isTeamName(String name) {
    return TEAM.matcher(String.join(" ", words(name))).matches();
  }

  /** Whether both are names, and no word of either occurs in the other. */
  public static boolean clash(String one, String other) {
    List<String> ours = letterWords(one);
    List<String> theirs = letterWords(other);
    return !ours.isEmpty()
        && !theirs.isEmpty()
        && ours.stream().noneMatch(String.join("", theirs)::contains)
        && theirs.stream().noneMatch(String.join("", ours)::contains);
  }

  private static List<String> letterWords(String name) {
    return words(name.replaceAll("\\d", " ")).stream().filter(it -> it.length() > 1).toList();
  }
}
