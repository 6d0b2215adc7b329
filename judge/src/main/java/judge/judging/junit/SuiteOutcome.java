package judge.judging.junit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.judging.OutcomeCodec;
import judge.model.Notice;
import judge.model.RunOutcome;

/**
 * What a suite made of one submission. It names neither, so it can be cached by content.
 *
 * @param compileError javac's errors in the student's code, if they leave no test to run
 * @param tests by name
 */
record SuiteOutcome(
    Optional<String> compileError, Map<String, RunOutcome> tests, List<Notice> notices) {
  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(compileError.orElse(""));
    out.writeInt(tests.size());
    for (Map.Entry<String, RunOutcome> test : tests.entrySet()) {
      byte[] outcome = OutcomeCodec.encode(test.getValue());
      out.writeUTF(test.getKey());
      out.writeInt(outcome.length);
      out.write(outcome);
    }
    out.writeInt(notices.size());
    for (Notice notice : notices) {
      out.writeUTF(notice.text());
      out.writeBoolean(notice.needsAttention());
    }
    return bytes.toByteArray();
  }

  static SuiteOutcome decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    Optional<String> compileError = Optional.of(in.readUTF()).filter(it -> !it.isEmpty());
    Map<String, RunOutcome> tests = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      tests.put(in.readUTF(), OutcomeCodec.decode(in.readNBytes(in.readInt())));
    }
    List<Notice> notices = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      notices.add(new Notice("", in.readUTF(), in.readBoolean()));
    }
    return new SuiteOutcome(compileError, tests, notices);
  }
}
