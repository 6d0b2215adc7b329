package judge.judging;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import judge.model.Difference;
import judge.model.Execution;
import judge.model.NearMiss;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.TestVerdict;
import judge.model.Transcript;
import judge.model.Usage;
import judge.model.Verdict;

/**
 * An outcome as bytes for the cache. Only the build that wrote them ever reads them. Starting
 * Jackson's mapper instead would add about a fifth to a fully cached run.
 */
public final class OutcomeCodec {
  private OutcomeCodec() {}

  public static byte[] encode(RunOutcome outcome) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    TestVerdict testVerdict = outcome.testVerdict();
    out.writeUTF(testVerdict.verdict().name());
    writeText(out, testVerdict.message());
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
    out.writeInt(outcome.nearMiss().size());
    for (NearMiss change : outcome.nearMiss()) {
      out.writeUTF(change.name());
    }
    out.writeBoolean(outcome.transcript().isPresent());
    if (outcome.transcript().isPresent()) {
      write(out, outcome.transcript().get());
    }
    return bytes.toByteArray();
  }

  public static RunOutcome decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return new RunOutcome(
        new TestVerdict(
            Verdict.valueOf(in.readUTF()),
            readText(in),
            new PublicReason(in.readUTF()),
            read(in),
            read(in)),
        new Usage(in.readLong(), in.readLong(), in.readLong()),
        Execution.valueOf(in.readUTF()),
        in.readBoolean()
            ? Optional.of(new Difference(in.readInt(), in.readUTF(), in.readUTF(), in.readUTF()))
            : Optional.empty(),
        readNearMiss(in),
        in.readBoolean() ? Optional.of(readTranscript(in)) : Optional.empty());
  }

  private static List<NearMiss> readNearMiss(DataInputStream in) throws IOException {
    List<NearMiss> changes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      changes.add(NearMiss.valueOf(in.readUTF()));
    }
    return changes;
  }

  private static void write(DataOutputStream out, Transcript transcript) throws IOException {
    out.writeInt(transcript.parts().size());
    for (Transcript.Part part : transcript.parts()) {
      out.writeUTF(part.kind().name());
      out.writeUTF(part.text());
    }
    out.writeBoolean(transcript.whole());
  }

  private static Transcript readTranscript(DataInputStream in) throws IOException {
    List<Transcript.Part> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      parts.add(new Transcript.Part(Transcript.Kind.valueOf(in.readUTF()), in.readUTF()));
    }
    return new Transcript(parts, in.readBoolean());
  }

  /** A message can be a whole answer, and {@code writeUTF} takes only 64 KiB. */
  private static void writeText(DataOutputStream out, String text) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }

  private static String readText(DataInputStream in) throws IOException {
    return ByteBuffer.wrap(in.readNBytes(Character.BYTES * in.readInt())).asCharBuffer().toString();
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
