package judge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import judge.files.AtomicFile;
import judge.model.Version;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual page and shell completion from the commands' own help, during the build. */
final class ManPageWriter {
  private final StringBuilder page = new StringBuilder();

  private ManPageWriter() {}

  /** The argument is the share folder of a distribution. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    CommandLine judge = Main.whole();
    AtomicFile.write(
        share.resolve("man/man1/judge.1"), new ManPageWriter().of(judge).getBytes(UTF_8));
    AtomicFile.write(
        share.resolve("bash-completion/completions/judge"),
        AutoComplete.bash("judge", judge).getBytes(UTF_8));
  }

  private String of(CommandLine judge) {
    CommandSpec top = judge.getCommandSpec();
    page.append(".TH JUDGE 1 \"\" \"judge ").append(Version.NUMBER).append("\"\n");
    page.append(".SH NAME\njudge \\- judge programs against tests, and grade classes\n");
    page.append(".SH SYNOPSIS\n.B judge\nCOMMAND [OPTION]... [ARGUMENT]...\n.SH DESCRIPTION\n");
    describe(top, List.copyOf(top.options()));
    page.append(".SH COMMANDS\n");
    for (CommandLine command : judge.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      spec.usageMessage().abbreviateSynopsis(true);
      String synopsis = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0);
      page.append(".SS ").append(escape(synopsis.strip())).append('\n');
      describe(
          spec, spec.args().stream().filter(arg -> !arg.inherited() && !isStandard(arg)).toList());
    }
    return page.append(".SH FILES\n.TP\n$XDG_CACHE_HOME/judge\nThe cache, safe to delete.\n")
        .append(
            ".SH SEE ALSO\nThe docs folder of the installation, such as /usr/share/judge/docs.\n")
        .toString();
  }

  private static boolean isStandard(ArgSpec arg) {
    return arg instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
  }

  private void describe(CommandSpec command, List<ArgSpec> args) {
    lines(command.usageMessage().description());
    for (ArgSpec arg : args) {
      String label = arg.arity().max() > 0 && !arg.typeInfo().isBoolean() ? arg.paramLabel() : "";
      String names = arg instanceof OptionSpec option ? String.join(", ", option.names()) : "";
      page.append(".TP\n\\fB").append(escape((names + " " + label).strip())).append("\\fR\n");
      lines(arg.description());
    }
    page.append(".PP\n.nf\n");
    lines(command.usageMessage().footer());
    page.append(".fi\n");
  }

  private void lines(String[] text) {
    for (String line : text) {
      page.append("\\&").append(escape(line)).append('\n');
    }
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace('\n', ' ');
  }
}
