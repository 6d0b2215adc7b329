package judge.model;

import java.util.Collection;
import java.util.Optional;

/**
 * As much of a verdict's reason as a student may read, even for a secret test. A program can put
 * its input into whatever it prints or throws, so nothing that it wrote may be copied here. The
 * methods below are the only sources; {@code ArchitectureTest} keeps the constructor to the cache.
 */
public record PublicReason(String text) {
  public static final PublicReason NONE = new PublicReason("");

  /** How the reason starts if the sandbox ended the program. */
  public static final String REFUSAL = "the sandbox does not allow ";

  /** Fixed words. Their numbers must be limits or the judge's own measurements. */
  public static PublicReason of(PublicPhrase phrase, Number... numbers) {
    return new PublicReason(phrase.with(numbers));
  }

  /** The word, if it is in a list that is part of the judge's own code. */
  public static Optional<PublicReason> listedIn(Collection<String> fixedWords, String word) {
    return Optional.of(word).filter(fixedWords::contains).map(PublicReason::new);
  }

  /** The exception's name, if the JDK has one so named. */
  public static Optional<PublicReason> jdkException(String name) {
    try {
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return Optional.of(new PublicReason(type.getName()))
          .filter(it -> Throwable.class.isAssignableFrom(type));
    } catch (ClassNotFoundException | LinkageError notTheJdks) {
      return Optional.empty();
    }
  }

  /** What a package's validator wrote to teammessage.txt, which is meant for the solver. */
  public static PublicReason teamMessage(String text) {
    return new PublicReason(text);
  }

  /** What a JUnit test needs and the student's code lacks: names and types, but never a value. */
  public static PublicReason lacking(String signature) {
    return new PublicReason(
        signature.isEmpty()
            ? "the test does not compile with this code"
            : "the test needs " + signature);
  }

  /** A compiler is given no test, so all that it says may be shown. */
  static PublicReason compilerError(String text) {
    return new PublicReason(text);
  }

  /** The same reason, followed by a place in the student's own files. */
  public PublicReason at(Optional<SourceLine> place) {
    return place.map(it -> new PublicReason(text + " at " + it)).orElse(this);
  }

  /** The same reason, for a program that had asked for more input than there is. */
  public PublicReason afterTheInput() {
    return new PublicReason(text + ", after the input had ended");
  }

  public boolean namesARefusal() {
    return text.startsWith(REFUSAL);
  }
}
