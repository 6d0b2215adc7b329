package judge.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import judge.concurrent.Shutdown;
import judge.files.NearestWord;
import judge.language.UnavailableException;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.Version;
import judge.report.SafeText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The judge command. */
@Command(
    name = "judge",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    description = "Judges programs against tests, in a sandbox, and grades whole classes.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge run problems/electric                  judge its own solutions",
      "  judge run problems/cuts Cuts.java            judge a submission",
      "  judge grade problems class.zip --out results grade a class",
      "  judge serve problems                         put the problems online",
      "  judge help COMMAND                           more about one command",
      "",
      "Exit status: 0 all as it should be, 1 a submission or a check failed,",
      "2 bad usage or bad input, 3 the judge itself failed."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          GradeCommand.class,
          SimilarCommand.class,
          ServeCommand.class,
          AccountsCommand.class,
          ExportCommand.class,
          CheckCommand.class,
          StressCommand.class,
          NewCommand.class,
          GenerateCommand.class,
          ImportCommand.class,
          VerifyCommand.class,
          KitCommand.class,
          DoctorCommand.class,
          WorkerCommand.class);

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Log each step, and show stack traces.")
  private boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    LibraryPreloader.start();
    // No option has such a type, and looking for each is slow.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(List.of(args)));
  }

  /** Returns the exit status. */
  static int run(List<String> args) {
    Main main = new Main();
    int status;
    try {
      status = main.execute(withHelpLast(args));
    } catch (BadInputException | Error e) {
      status = main.report(e);
    }
    Console.OUT.flush();
    Console.ERR.flush();
    return status;
  }

  /** "help grade" and "--help grade" mean "grade --help". */
  private static List<String> withHelpLast(List<String> typed) {
    List<String> words = typed.stream().dropWhile(List.of("-v", "--verbose")::contains).toList();
    if (words.isEmpty() || !List.of("help", "--help", "-h").contains(words.get(0))) {
      return typed;
    }
    Stream<String> command = words.stream().skip(1).limit(1).filter(it -> !it.equals("help"));
    return Stream.concat(command, Stream.of("--help")).toList();
  }

  /** Left to itself, picocli would pass over an unknown first word and obey the second. */
  private int execute(List<String> words) {
    List<String> names = COMMANDS.stream().map(Main::nameOf).toList();
    String first = words.stream().filter(it -> !it.startsWith("-")).findFirst().orElse("");
    if (!first.isEmpty() && !names.contains(first)) {
      String advice =
          NearestWord.to(first, names)
              .map(nearest -> "the nearest is " + nearest)
              .orElse("the commands are " + String.join(", ", names));
      throw new BadInputException(
          "there is no command \"" + first + "\"; " + advice + "; see judge --help");
    }
    List<Class<?>> needed =
        COMMANDS.stream()
            .filter(
                type ->
                    first.isEmpty()
                        ? !words.equals(List.of("--version"))
                        : nameOf(type).equals(first))
            .toList();
    return commandLine(needed).execute(words.toArray(String[]::new));
  }

  /** The whole command line, for the manual page and shell completion. */
  static CommandLine whole() {
    return new Main().commandLine(COMMANDS);
  }

  /** Reading every command's annotations is slow, so only those that are needed are given. */
  private CommandLine commandLine(List<Class<?>> commands) {
    CommandLine line = new CommandLine(this);
    String version = "judge " + Version.NUMBER;
    line.getCommandSpec().version(version);
    for (Class<?> type : commands) {
      CommandLine command = new CommandLine(type);
      command.getCommandSpec().version(version);
      line.addSubcommand(nameOf(type), command);
    }
    OptionValues.registerWith(line);
    return line.setOut(Console.OUT)
        .setErr(Console.ERR)
        .setExpandAtFiles(false)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                Console.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler(Main::reportUsage)
        .setExecutionStrategy(
            parsed -> {
              System.setProperty(LoggingSetup.LEVEL, verbose ? "DEBUG" : "WARN");
              return new CommandLine.RunLast().execute(parsed);
            })
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
  }

  private static String nameOf(Class<?> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  /** A broker's address in the wrong place is echoed back, and its password must not be. */
  private static void complain(String text) {
    Console.ERR.println(SafeText.of(text.replaceAll("(?i)(amqps?:/+)\\S*@", "$1***@")));
  }

  private static int reportUsage(CommandLine.ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    if (args.length == 0) {
      command.usage(Console.ERR);
      return ExitStatus.BAD_INPUT;
    }
    complain("judge: " + ErrorMessages.describe(mistake));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, Console.ERR);
    Console.ERR.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return ExitStatus.BAD_INPUT;
  }

  private int report(Throwable failure) {
    if (Shutdown.hasBegun() || failure instanceof CancellationException) {
      return ExitStatus.JUDGE_ERROR; // The signal that stops the JVM sets the status.
    }
    complain("judge: " + ErrorMessages.describe(failure));
    if (verbose) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      complain(trace.toString());
    }
    return failure instanceof BadInputException || failure instanceof UnavailableException
        ? ExitStatus.BAD_INPUT
        : ExitStatus.JUDGE_ERROR;
  }
}
