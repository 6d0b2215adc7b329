package judge.guest.runner;

import java.lang.reflect.Member;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The calls that the judge puts into a student's classes, before those that could reach JUnit. */
public final class ReflectionGuard {
  private static final Pattern HARMLESS_JDK =
      Pattern.compile(
          "java\\.(util(\\.function|\\.stream)?|time|math)\\.[\\w$]+"
              + "|java\\.lang\\.(Object|String\\w*|Math|Integer|Long|Short|Byte|Double|Float|Boolean"
              + "|Character|Number|Comparable|Runnable|Iterable|Enum|Record|\\w*Exception)");

  private static final Map<Class<?>, Boolean> OPEN = new ConcurrentHashMap<>();

  private ReflectionGuard() {}

  /** Lets a program reflect on its own classes, and on those that a test hands it as examples. */
  public static void check(Object memberOrClass) {
    Class<?> type =
        memberOrClass instanceof Member member
            ? member.getDeclaringClass()
            : memberOrClass instanceof Class<?> itself ? itself : Object.class;
    if (!HARMLESS_JDK.matcher(type.getName()).matches() && !isOpen(type)) {
      refuse("reflection on " + type.getName());
    }
  }

  /** Looking for a class's file is slow, and a program may reflect in a loop. */
  @SuppressWarnings("removal") // Ares's security manager would hide the file from a student's call.
  private static boolean isOpen(Class<?> type) {
    PrivilegedAction<Boolean> lookUp =
        () -> SuiteClasses.isProxyOrMock(type) || SuiteClasses.isInFolderAndHoldsNoTests(type);
    return OPEN.computeIfAbsent(type, unknown -> AccessController.doPrivileged(lookUp));
  }

  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public static void refuse(String what) {
    throw new SecurityException("the judge does not allow " + what + " in a JUnit problem");
  }
}
