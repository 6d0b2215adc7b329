package judge.sandbox;

import java.util.List;
import java.util.stream.Stream;
import judge.model.PublicReason;

/** What the sandbox can refuse a program; in the order of the supervisor's own enum. */
public enum Refusal {
  NETWORK("using the network"),
  OTHER_FILES("using other files than those in the working folder"),
  STARTING_PROGRAMS("starting other programs"),
  SHARED_MEMORY("shared memory, semaphores or local sockets, which multiprocessing needs"),
  LINKS("making symbolic links or named pipes"),
  OTHER_PROCESSES("signalling other processes or leaving the process group"),
  /** The supervisor never hears of these. */
  UNKNOWN_CALL("this system call");

  private final String what;

  Refusal(String what) {
    this.what = what;
  }

  public PublicReason reason() {
    List<String> sentences = Stream.of(values()).map(Refusal::sentence).toList();
    return PublicReason.listedIn(sentences, sentence()).orElseThrow();
  }

  private String sentence() {
    return PublicReason.REFUSAL + what;
  }
}
