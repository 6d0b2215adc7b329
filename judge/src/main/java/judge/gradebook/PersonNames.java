package judge.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import judge.files.PlainText;

/** Compares people's names across accents, letter case, punctuation and the order of the parts. */
final class PersonNames {
  private static final Pattern APOSTROPHE = Pattern.compile("['\u2019]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private PersonNames() {}

  static List<String> words(String name) {
    String lower = PlainText.withoutAccents(name.toLowerCase(Locale.ROOT));
    String plain = APOSTROPHE.matcher(lower).replaceAll("").replace("ß", "ss");
    plain = plain.replace('ł', 'l').replace('ø', 'o').replace('đ', 'd').replace('ı', 'i');
    return Arrays.stream(BETWEEN_WORDS.split(plain)).filter(it -> !it.isEmpty()).limit(20).toList();
  }

  /** "Ana Velt", "Velt, Ana" and "veltana" have a spelling in common. */
  static Set<String> spellings(String name) {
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

  /** Whether both are names, and no word of either occurs in the other. */
  static boolean clash(String one, String other) {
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
