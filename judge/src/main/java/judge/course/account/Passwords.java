package judge.course.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.text.Normalizer;
import judge.model.BadInputException;

/** Makes, hashes and checks passwords. */
public final class Passwords {
  public static final int SHORTEST = 8;

  /** All that bcrypt reads. */
  private static final int MOST_BYTES = 72;

  /** OWASP's least. A higher cost would keep a class that logs in together waiting. */
  private static final int COST = 10;

  /** Nothing that looks like something else on paper. */
  private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz";

  private static final SecureRandom RANDOM = new SecureRandom();

  private Passwords() {}

  /** Twelve letters in three groups: 54 bits. */
  static String random() {
    StringBuilder password = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      password
          .append(i > 0 && i % 4 == 0 ? "-" : "")
          .append(LETTERS.charAt(RANDOM.nextInt(LETTERS.length())));
    }
    return password.toString();
  }

  /** Throws {@link BadInputException} if it is too short or too long. */
  public static String hash(String password) {
    if (password.codePointCount(0, password.length()) < SHORTEST) {
      throw new BadInputException("a password needs at least " + SHORTEST + " characters");
    } else if (bytesOf(password).length > MOST_BYTES) {
      throw new BadInputException("a password may have at most " + MOST_BYTES + " bytes");
    }
    return new String(
        BCrypt.withDefaults().hash(COST, bytesOf(password)), StandardCharsets.US_ASCII);
  }

  static boolean matches(String password, String hash) {
    byte[] bytes = bytesOf(password);
    return bytes.length <= MOST_BYTES
        && BCrypt.verifyer().verify(bytes, hash.getBytes(StandardCharsets.US_ASCII)).verified;
  }

  /** Keyboards differ in how they compose an accented letter. */
  private static byte[] bytesOf(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8);
  }
}
