package judge.worker.protocol;

import java.util.List;
import judge.model.Version;

/** The queue of the jobs that need one set of languages. Each release has its own. */
public record JobQueue(List<String> languages) {
  public JobQueue {
    languages = languages.stream().distinct().sorted().toList();
  }

  /** One word of a routing key, such as {@code 1_0_0-cpp-java}. */
  public String routingWord() {
    String needs = languages.isEmpty() ? "any" : String.join("-", languages);
    return Version.NUMBER.replace('.', '_') + "-" + needs;
  }

  public String name() {
    return "judge.jobs." + routingWord();
  }
}
