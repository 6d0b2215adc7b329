package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.List;
import judge.api.Draws;
import judge.api.InputGenerator;
import judge.api.InputValidator;
import judge.api.OutputChecker;
import judge.api.Rejection;
import judge.api.Tokens;

/**
 * Keeps a problem's checker, validator or generator loaded. Arguments: its folder, its class, and
 * whether it has static state, in which case each request gets its classes loaded anew. A reply is
 * one of the words below and a message.
 */
public final class ToolServer {
  /** Then the input, output and answer files. */
  public static final String CHECK = "check";

  /** Then the input file. */
  public static final String VALIDATE = "validate";

  /** Then files for the input, the given draws and the used draws; a seed; a cap; the arguments. */
  public static final String GENERATE = "generate";

  public static final String ACCEPTED = "accepted";
  public static final String REJECTED = "rejected";
  private static final String FAILED = "failed";
  private static final int LONGEST_MESSAGE = 2000;

  private ToolServer() {}

  private record Reply(String word, String message) {
    static final Reply FINE = new Reply(ACCEPTED, "");
  }

  public static void main(String[] args) throws IOException {
    RequestChannel requests = new RequestChannel();
    ClassLoader kept = new FolderClassLoader(args[0]);
    for (List<String> request = requests.next(); !request.isEmpty(); request = requests.next()) {
      Reply reply;
      try {
        ClassLoader loader = Boolean.parseBoolean(args[2]) ? new FolderClassLoader(args[0]) : kept;
        Constructor<?> constructor = loader.loadClass(args[1]).getDeclaredConstructor();
        constructor.setAccessible(true);
        reply = serve(constructor.newInstance(), request);
      } catch (Exception | LinkageError | AssertionError | StackOverflowError crash) {
        String place = Launcher.placeInOwnCode(crash);
        reply = new Reply(FAILED, crash + (place.isEmpty() ? "" : " at " + place));
      }
      String message = reply.message();
      requests.reply(
          reply.word(), message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    }
  }

  private static Reply serve(Object tool, List<String> request) throws IOException {
    List<String> args = request.subList(1, request.size());
    return switch (request.get(0)) {
      case CHECK -> check((OutputChecker) tool, args);
      case VALIDATE -> validate((InputValidator) tool, args.get(0));
      default -> generate((InputGenerator) tool, args);
    };
  }

  private static Reply check(OutputChecker checker, List<String> files) throws IOException {
    try (InputStream inputFile = new FileInputStream(files.get(0));
        InputStream outputFile = new FileInputStream(files.get(1));
        InputStream answerFile = new FileInputStream(files.get(2))) {
      Tokens input = new Tokens(inputFile);
      Tokens output = new Tokens(outputFile);
      try {
        checker.check(input, output, new Tokens(answerFile));
        output.end();
        return Reply.FINE;
      } catch (Rejection rejection) {
        if (rejection.blames(output)) {
          return new Reply(REJECTED, String.valueOf(rejection.getMessage()));
        }
        String file = rejection.blames(input) ? "the test's input" : "the jury's answer";
        return new Reply(FAILED, file + " is wrong: " + rejection.getMessage());
      }
    }
  }

  private static Reply validate(InputValidator validator, String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      Tokens input = new Tokens(in);
      validator.validate(input);
      input.end();
      return Reply.FINE;
    } catch (Rejection rejection) {
      return new Reply(REJECTED, String.valueOf(rejection.getMessage()));
    }
  }

  private static Reply generate(InputGenerator generator, List<String> args) throws IOException {
    Draws random = Draws.seeded(Long.parseLong(args.get(3)));
    long cap = Long.parseLong(args.get(4));
    try (PrintWriter out = new UnixLines(args.get(0));
        var given = new DataInputStream(new BufferedInputStream(new FileInputStream(args.get(1))));
        var used =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(args.get(2))))) {
      int[] givenLeft = {given.available() / Long.BYTES};
      Draws draws =
          new Draws(
              most -> {
                try {
                  long draw =
                      givenLeft[0]-- > 0
                          ? Math.min(given.readLong(), most)
                          : random.between(0L, Math.min(most, cap));
                  used.writeLong(draw);
                  return draw;
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      generator.generate(args.subList(5, args.size()), draws, out);
      return out.checkError() ? new Reply(FAILED, "the input could not be saved") : Reply.FINE;
    }
  }

  private static final class UnixLines extends PrintWriter {
    UnixLines(String file) throws IOException {
      super(new BufferedWriter(new FileWriter(file, UTF_8)));
    }

    @Override
    public void println() {
      print('\n');
    }
  }
}
