/**
 * Test results become a verdict and a score: by the share of secret tests passed, by a legacy
 * package's graders, or by a 2025-09 package's aggregation rules. The rules also decide which tests
 * need to be run.
 *
 * <pre>{@code
 * Scorecard card = Scorer.score(problem, test -> Optional.of(runAndCheck(test)), customGrader);
 * System.out.println(card.verdict() + " " + card.score().orElseThrow());
 * }</pre>
 */
package judge.scoring;
