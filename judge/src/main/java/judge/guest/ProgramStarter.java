package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Starts a program as {@code java} would. Fresh and warm JVMs share it, so they cannot differ. */
public final class ProgramStarter {
  private ProgramStarter() {}

  public static void setStreams(InputStream in, OutputStream out, OutputStream errors) {
    System.setIn(new BufferedInputStream(in));
    System.setOut(new PrintStream(new BufferedOutputStream(out), true, UTF_8));
    System.setErr(
        new PrintStream(errors, true, UTF_8) {
          @Override
          public void close() {
            flush(); // A later crash must still be reported.
          }
        });
  }

  /** The judge has checked that this JDK accepts the method, which since 25 need not be static. */
  static void callMain(ClassLoader loader, String className, String[] args) throws Throwable {
    Class<?> type = Class.forName(className, true, loader);
    Method main;
    try {
      main = type.getDeclaredMethod("main", String[].class);
    } catch (NoSuchMethodException takesNone) {
      main = type.getDeclaredMethod("main");
    }
    main.setAccessible(true);
    try {
      Object receiver = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        receiver = constructor.newInstance();
      }
      main.invoke(receiver, main.getParameterCount() == 0 ? new Object[0] : new Object[] {args});
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getTargetException();
    }
  }
}
