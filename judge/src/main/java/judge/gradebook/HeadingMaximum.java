package judge.gradebook;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The maximum that a heading states. Its other numbers, as in "[due: 3 May]", scale no grade. */
final class HeadingMaximum {
  private static final String NUMBER = "(\\d++(?:[.,]\\d++|[' \u202f]\\d{3}(?!\\d))*+)";
  private static final String UNIT =
      "(?:pts?|points?|marks?|p|b|pkt|punkte|punten|punti|puntos|pontos|bodů|баллов)\\.?";

  /** In any language, it is the first value in the site's brackets, which follow the title. */
  private static final Pattern IN_SITES_BRACKETS =
      Pattern.compile("[\\[<][^\\[\\]<>:：]*[:：] *" + NUMBER + "[^\\[<]*$");

  private static final Pattern IN_SITES_WORDS =
      Pattern.compile("(?i)(?:MaxPoints|Total Pts): *" + NUMBER);

  private static final Pattern IN_TEACHERS_WORDS =
      Pattern.compile(
          "(?iu)(?:\\bmax(?:imum)?\\.?(?: (?:points|pts|score|marks?|grade))?:? *|\\bout of +|[(\\[]"
              + UNIT
              + ": *|[ (\\[]/ *(?!20\\d\\d\\b)|[(\\[](?=[\\d.,]+ *(?:pts|points|marks)))"
              + NUMBER
              + " *(?:"
              + UNIT
              + " *)?(?:(?:possible|total) *)?(?:[()\\[\\],;]|[-–] \\p{L}|$)");

  private HeadingMaximum() {}

  /** As the heading writes it. */
  static Optional<String> in(String heading, Export export) {
    Stream<Pattern> forms =
        export == Export.BLACKBOARD || export == Export.BRIGHTSPACE
            ? Stream.of(IN_SITES_WORDS, IN_SITES_BRACKETS, IN_TEACHERS_WORDS)
            : Stream.of(IN_SITES_WORDS, IN_TEACHERS_WORDS);
    return forms
        .flatMap(form -> form.matcher(heading).results())
        .map(found -> found.group(1))
        .findFirst();
  }
}
