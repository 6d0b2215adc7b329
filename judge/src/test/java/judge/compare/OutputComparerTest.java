package judge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.Comparison;
import judge.model.NearMiss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables, ~ ends a line and _ is a space. */
class OutputComparerTest {
  private static Comparison comparison(
      Comparison.Match match, BigDecimal tolerance, boolean ignoreCase) {
    return new Comparison(
        match, Optional.ofNullable(tolerance), ignoreCase, List.of("prime", "not"), false);
  }

  private static String text(String written) {
    return written.replace('~', '\n').replace('_', ' ').replace('¬', '\r');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      TOKENS; ; false; 007 1.10; _007~~1.10; 7 1.1
      TOKENS; 0; false; 5; 5.0; 5.01
      TOKENS; 0.01; false; Area: $12.57; Area: $12.566; area: $12.57
      TOKENS; 0.01; false; 1000 0; 1010 0.01; 1011 0
      TOKENS; ; true; Straße ŽLUŤ; STRASSE žluť; strase zlut
      LINES; ; false; a b~c~; a b__¬~c~~~; a__b~c
      LINES; ; false; _*~***~; _*~***; *~***
      LINES; 0.01; true; Area 12.57~; AREA 12.566; AREA__12.566
      EXACT; ; false; a~b~; a¬~b; a~b_~
      EXACT; ; false; a~; a~; a~~
      CONTAINS; ; false; Hello~~_Bye~; Name? Hello Bob! Bye.; Bye~Hello
      CONTAINS; ; true; ab~ab; xABab; xAB
      CONTAINS; 0.01; false; Area 12.57 m; r 2 Area 12.566 m2; Area 112.57 m
      REGEX; ; false; ^Area.*12\\.5[67]\\d*$~; r?~Area = 12.566¬~; The Area 12.57
      REGEX; ; true; \\Ayes|no~; YES; maybe
      REGEX; ; false; (a+)+$; aaa; aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!
      """)
  void eachMatchTakesOneOutputAndRefusesAnother(
      Comparison.Match match,
      BigDecimal tolerance,
      boolean ignoreCase,
      String answer,
      String right,
      String wrong) {
    Comparison comparison = comparison(match, tolerance, ignoreCase);
    Expected expected = new Expected("", text(answer), false);

    assertThat(OutputComparer.fault(comparison, expected)).isEmpty();
    assertThat(OutputComparer.compare(comparison, expected, text(right))).isEmpty();
    assertThat(OutputComparer.compare(comparison, expected, text(wrong))).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (a; missing closing )
      a{1000}(?i){1000}; more than 2000 parts
      (a{1000}[[:alpha:](]){1000}; more than 2000 parts
      (a?){1000}(b?){1000}d; more than 2000 parts
      (?i)[\\x{100}-\\x{2000}]; U+1C80
      (?i)[\\x{1000}-\\→]; U+1C80
      (?=a)b; look-arounds
      (a)\\1; back-references
      ((a{100}){100}){100}; more than 2000 parts
      (((a{1,999})*){999,})+; more than 2000 parts
      """)
  void aRegularExpressionThatCannotBeUsedIsRefused(String regex, String cause) {
    assertThat(
            OutputComparer.fault(
                comparison(Comparison.Match.REGEX, null, false), new Expected("", regex, false)))
        .hasValueSatisfying(fault -> assertThat(fault).contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      TOKENS; 12.57; Radius: Area = 12.57; [VALUES]
      TOKENS; 12.57; Area = 12.566; [VALUES, FINE_ROUNDING]
      TOKENS; 2.3; 2.3333; [COARSE_ROUNDING]
      TOKENS; 5; 5.0; [FINE_ROUNDING]
      TOKENS; prime; Prime; [LETTER_CASE]
      EXACT; a b; a b_; [LINES]
      LINES; a b; A__b; [TOKENS, LETTER_CASE]
      VALUES; 12.57; Lab 1 Area 12.57; [FURTHER_VALUES]
      VALUES; 120; 1*2*3*4*5 = 120; [FURTHER_VALUES]
      VALUES; 120; Factorial is:-120; [FURTHER_VALUES]
      VALUES; not prime; 2 is composite; [OTHER_WORDS]
      VALUES; prime; 2 is not prime; []
      VALUES; not prime; 2 is prime; []
      VALUES; prime 5; 6 is composite; []
      TOKENS; 1000; 1001; []
      TOKENS; 100.5; 101.2; []
      TOKENS; 5; 4 5; []
      TOKENS; ***; **; []
      TOKENS; not prime; prime; []
      """)
  void aNearMissNeedsTheFewestChanges(
      Comparison.Match match, String answer, String output, String changes) {
    Expected expected = new Expected("2", answer, false);

    assertThat(
            NearMissFinder.find(
                comparison(match, null, false), expected, text(output), text(output)))
        .hasToString(changes);
  }

  /** Each of these once took the square of its length, or overflowed the stack. */
  static Stream<String> hostileOutputs() {
    return Stream.of(
        "ß".repeat(500_000),
        "Σ".repeat(500_000),
        "a" + "\u0301\u0316".repeat(250_000),
        "1. " + "a".repeat(4000) + "1",
        "a" + " 1".repeat(2000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hostileOutputs")
  void aHostileOutputIsOnlyWrong(String text) {
    byte[] once = (text + "\n").getBytes(StandardCharsets.UTF_8);
    byte[] twice = (text + "\n").repeat(2).getBytes(StandardCharsets.UTF_8);
    Dialogue dialogue =
        Dialogue.of(
            twice,
            List.of(new Dialogue.Read(once.length, "1\n"), new Dialogue.Read(twice.length, "2\n"))
                .iterator());

    assertThat(Comparison.Match.values())
        .allSatisfy(
            match ->
                assertThat(
                        OutputComparer.compare(
                            comparison(match, null, true),
                            new Expected("", "7", false),
                            dialogue.results()))
                    .isPresent());
  }

  @Test
  void theLargestPatternAndAWideRangeAreUsable() {
    Comparison regex = comparison(Comparison.Match.REGEX, null, true);
    for (String answer : List.of("(){1000}d", "(a?){660}d", "[一-龥]|d", "Total:-₹5|d")) {
      assertThat(OutputComparer.fault(regex, new Expected("", answer, false))).isEmpty();
      assertThat(OutputComparer.compare(regex, new Expected("", answer, false), "D")).isEmpty();
    }
    Comparison strict = regex.ignoringCase(false);
    assertThat(NearMissFinder.find(strict, new Expected("", "[a-\u2000]", false), "A", "A"))
        .isEmpty();
  }

  @Test
  void aResultInAPromptIsANearMissUnlessAnotherIsWrong() {
    Comparison values = comparison(Comparison.Match.VALUES, null, false);
    Expected expected = new Expected("25\n25", "50 25 0", false);

    assertThat(
            NearMissFinder.find(
                values, expected, "Due: 50\nCoin: Due: 25\nCoin: Owed: 0", "Due: 25\nOwed: 0"))
        .containsExactly(NearMiss.IN_A_PROMPT);
    assertThat(
            NearMissFinder.find(
                values,
                expected,
                "Due: 50\nCoin: Due: 25\nCoin (0 ends): Owed: 7",
                "Due: 25\nOwed: 7"))
        .isEmpty();
  }
}
