package judge.judging;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import judge.model.Difference;
import judge.model.Execution;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/**
 * An outcome as bytes for the cache. Only the build that wrote them ever reads them. Starting
 * Jackson's mapper instead would add about a fifth to a fully cached run.
 */
final class OutcomeCodec {
  private OutcomeCodec() {}

  static byte[] encode(RunOutcome outcome) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    TestVerdict testVerdict = outcome.testVerdict();
    out.writeUTF(testVerdict.verdict().name());
    out.writeUTF(testVerdict.message());
    out.writeUTF(testVerdict.publicReason().text());
    write(out, testVerdict.score());
    write(out, testVerdict.scoreMultiplier());
    out.writeLong(outcome.usage().cpuMillis());
    out.writeLong(outcome.usage().wallMillis());
    out.writeLong(outcome.usage().memoryKib());
    out.writeUTF(outcome.execution().name());
    out.writeBoolean(outcome.difference().isPresent());
    if (outcome.difference().isPresent()) {
      Difference difference = outcome.difference().get();
      out.writeInt(difference.firstLine());
      out.writeUTF(difference.expected());
      out.writeUTF(difference.found());
      out.writeUTF(difference.outputHash());
    }
    return bytes.toByteArray();
  }

  static RunOutcome decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return new RunOutcome(
        new TestVerdict(
            Verdict.valueOf(in.readUTF()),
            in.readUTF(),
            new PublicReason(in.readUTF()),
            read(in),
            read(in)),
        new Usage(in.readLong(), in.readLong(), in.readLong()),
        Execution.valueOf(in.readUTF()),
        in.readBoolean()
            ? Optional.of(new Difference(in.readInt(), in.readUTF(), in.readUTF(), in.readUTF()))
            : Optional.empty());
  }

  private static void write(DataOutputStream out, OptionalDouble number) throws IOException {
    out.writeBoolean(number.isPresent());
    if (number.isPresent()) {
      out.writeDouble(number.getAsDouble());
    }
  }

  private static OptionalDouble read(DataInputStream in) throws IOException {
    return in.readBoolean() ? OptionalDouble.of(in.readDouble()) : OptionalDouble.empty();
  }
}
