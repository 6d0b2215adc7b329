package judge.guest.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import judge.guest.RequestChannel;

/**
 * Signs the runner's events, as a student's code can write to the same pipe. The key arrives before
 * that code is loaded, and no static field leads to it. Each side counts, so no event can be
 * replayed or dropped.
 */
public final class EventSigner {
  private final String key;
  private final MessageDigest digest;
  private long count;

  public EventSigner(String key) {
    this.key = key;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  String[] sign(RunEvent event) {
    List<String> fields = new ArrayList<>(event.fields());
    fields.add(0, nextSignature(fields));
    return fields.toArray(new String[0]);
  }

  /** The event in a reply, unless someone other than the runner wrote it. */
  public Optional<RunEvent> verify(List<String> reply) {
    List<String> fields = reply.subList(1, reply.size());
    return nextSignature(fields).equals(reply.get(0))
        ? Optional.of(RunEvent.of(fields))
        : Optional.empty();
  }

  private String nextSignature(List<String> fields) {
    String text = key + count++ + "\t" + RequestChannel.encode(fields) + key;
    return HexFormat.of().formatHex(digest.digest(text.getBytes(UTF_8)));
  }
}
