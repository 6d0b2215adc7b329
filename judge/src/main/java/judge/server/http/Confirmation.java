package judge.server.http;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a page may say of the form before it. Its address holds only the name, so a link cannot put
 * words there.
 */
public enum Confirmation {
  SAVED("The decision is saved."),
  SENT("The message is sent."),
  REMOVED("The account is removed."),
  PASSWORD("Your password is changed. Other browsers are logged out."),
  CORRECTED("This is your corrected copy. It counts once you choose it.");

  private final String text;

  Confirmation(String text) {
    this.text = text;
  }

  public String on(String path) {
    return path + "?done=" + name();
  }

  static Optional<String> textOf(String name) {
    return Stream.of(values()).filter(it -> it.name().equals(name)).map(it -> it.text).findFirst();
  }
}
