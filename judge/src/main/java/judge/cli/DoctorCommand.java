package judge.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.judging.MachineDiagnostics;
import judge.judging.MachineDiagnostics.Finding;
import judge.model.Version;
import judge.report.Columns;
import judge.report.Columns.Cell;
import judge.report.SafeText;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Try the JDK, each compiler and each protection on this machine.",
      "It fails if Java or a protection does not work; other languages are optional."
    },
    footerHeading = "%nExample:%n",
    footer = "  judge doctor")
final class DoctorCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    JudgeOptions options =
        JudgeOptions.defaults()
            .withoutCache()
            .withConfinement(JudgeOptions.Confinement.IF_AVAILABLE);
    try (Judge judge = Judge.open(options)) {
      MachineDiagnostics diagnostics = judge.authoringSteps().diagnostics();
      Console.OUT.println(
          "judge " + Version.NUMBER + " on the JDK in " + System.getProperty("java.home"));
      List<Finding> languages = diagnostics.languages();
      print("Languages", languages);
      List<Finding> needed = new ArrayList<>(List.of(diagnostics.sandbox()));
      needed.addAll(diagnostics.protections());
      print("Protections", needed);
      languages.stream().filter(it -> it.name().equals("java")).forEach(needed::add);
      boolean ready = needed.stream().allMatch(Finding::works);
      Console.OUT.println(
          ready ? "\nReady to judge submissions." : "\nNot ready to judge submissions safely.");
      return ready ? ExitStatus.OK : ExitStatus.FAILED;
    }
  }

  private static void print(String heading, List<Finding> findings) {
    Console.OUT.println("\n" + heading);
    for (Finding finding : findings) {
      String start =
          Columns.row(Cell.left(finding.works() ? "ok" : "NO", 2), Cell.left(finding.name(), 26));
      Console.OUT.println("  " + start + "  " + SafeText.of(finding.detail()));
    }
  }
}
