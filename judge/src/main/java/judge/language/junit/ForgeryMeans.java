package judge.language.junit;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The calls by which code could reach JUnit or the runner, or learn what a test is about to ask.
 */
final class ForgeryMeans {
  /** What is done about a call. Each but the first is told to the teacher. */
  enum Treatment {
    NONE,
    TOLD,
    /** Allowed on the student's own classes. */
    CHECKED,
    REFUSED
  }

  private static final Pattern CHECKED =
      anyOf(
          "java/lang/reflect/\\w+\\.(setAccessible\\(Z|trySetAccessible\\().*",
          "java/lang/reflect/(Method\\.invoke|Constructor\\.newInstance)\\(.*",
          "java/lang/Class\\.newInstance\\(.*");

  private static final Pattern JUNITS_ASSERTIONS =
      anyOf("org/junit/(jupiter/api/)?(Assert|Assertions|Assume|Assumptions)\\..*");

  private static final Pattern REFUSED =
      anyOf(
          // Other ways to what is private.
          "java/lang/reflect/\\w+\\.setAccessible\\(.*",
          "java/lang/invoke/MethodHandles\\.privateLookupIn\\(.*",
          "java/lang/invoke/MethodHandles\\$Lookup\\.(find(Virtual|Static|Special|Constructor)|unreflect|bind)\\(.*",
          "java/beans/(Expression|Statement|XMLDecoder|EventHandler)\\..*",
          "javax/swing/UIDefaults\\$ProxyLazyValue\\..*",
          // Code that these guards would not be in.
          "java/lang/invoke/MethodHandles\\$Lookup\\.define.*",
          "java/(lang|security|net)/\\w*ClassLoader\\.(<init>|newInstance)\\(.*",
          "java/lang/(ModuleLayer\\.define|(System|Runtime)\\.load).*",
          "(java/lang/(instrument|foreign)|java/rmi|javax/(tools|script|naming|xml/transform/TransformerFactory\\.newTemplates)).*",
          // The JVM's memory, and its own parts.
          "(sun|jdk|com/sun/(management|tools|jdi)|javax/management)/.*",
          "java/lang/management/ManagementFactory\\.\\w*Platform.*",
          // The runner, JUnit, and the libraries whose job is to do the above.
          "(judge/guest|org/junit|net/bytebuddy|org/objenesis|org/mockito)/.*",
          "(de/tum/in/test/api|fi/helsinki/cs/tmc/edutestutils|org/powermock)/.*",
          "org/(apache/commons/lang3?/reflect/|springframework/(test/)?util/Reflection).*",
          "org/assertj/core/(util|internal|extractor)/.*");

  private static final Pattern TOLD =
      anyOf(
          "(junit/framework|org/opentest4j|org/assertj|com/google/common/truth)/.*",
          "java/lang/Class\\.(forName|get(Declared)?(Method|Field|Constructor)s?)\\(.*",
          "java/lang/(ClassLoader\\.loadClass|invoke/MethodHandles\\$Lookup\\.|StackWalker\\.|Thread\\.getAllStackTraces).*",
          "[^.]+\\.(get|set)StackTrace\\(.*",
          "java/lang/(NoSuch(Method|Field)|ClassNotFound)Exception\\.<init>.*");

  /** Paths to the runner's pipes, and to the tests' own classes. */
  private static final Pattern TELLING_TEXT =
      Pattern.compile("/dev/(fd|stdout|stdin)\\b|/proc/(self|thread-self)|\\.class$");

  private ForgeryMeans() {}

  private static Pattern anyOf(String... patterns) {
    return Pattern.compile(String.join("|", patterns));
  }

  static Treatment ofCall(String owner, String name, String descriptor) {
    String call = owner + "." + name + descriptor;
    if (CHECKED.matcher(call).matches()) {
      return Treatment.CHECKED;
    } else if (JUNITS_ASSERTIONS.matcher(call).matches()) {
      return Treatment.TOLD;
    } else if (REFUSED.matcher(call).matches()) {
      return Treatment.REFUSED;
    }
    return TOLD.matcher(call).matches() ? Treatment.TOLD : Treatment.NONE;
  }

  static Optional<String> inText(String constant) {
    return TELLING_TEXT.matcher(constant).results().findFirst().map(it -> "the path " + it.group());
  }

  /** Such as "Field.setAccessible". */
  static String nameOf(String owner, String name) {
    String type = owner.substring(owner.lastIndexOf('/') + 1).replace('$', '.');
    return name.equals("<init>") ? type : type + "." + name;
  }
}
