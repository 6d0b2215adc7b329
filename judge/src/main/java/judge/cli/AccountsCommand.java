package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import judge.api.Tokens;
import judge.course.account.Enrolment;
import judge.database.AccountStore;
import judge.database.Database;
import judge.gradebook.Roster;
import judge.model.BadInputException;
import judge.model.JudgeException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a server's accounts for those on a roster who have none.",
      "Prints their passwords, once, as CSV. The server may be running."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge accounts roster.csv --data course > passwords.csv",
      "  judge accounts --reset teacher --data course"
    })
final class AccountsCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "ROSTER",
      description = "A CSV of names, or a course site's export.")
  private @Nullable Path rosterPath;

  @Option(
      names = "--reset",
      paramLabel = "USERNAME",
      description = "Give this account a new password instead.")
  private @Nullable String username;

  @Mixin private DataFlag data;

  @Override
  public Integer call() throws IOException {
    if (rosterPath != null && username == null) {
      print(enrol(Roster.read(rosterPath)));
    } else if (username != null && rosterPath == null) {
      print(List.of(reset(username)));
    } else {
      throw new BadInputException("give either a roster or --reset USERNAME");
    }
    return ExitStatus.OK;
  }

  private List<Enrolment.Credentials> enrol(Roster roster) throws IOException {
    roster.readingNotices().forEach(it -> Console.warn(it.file() + ": " + it.text()));
    try (Database database = Database.open(data.folder())) {
      return new Enrolment(new AccountStore(database)).enrol(roster.members());
    }
  }

  private Enrolment.Credentials reset(String name) throws IOException {
    try (Database database = Database.openExisting(data.folder())) {
      AccountStore accounts = new AccountStore(database);
      return new Enrolment(accounts)
          .reset(
              accounts
                  .named(name.strip().toLowerCase(Locale.ROOT))
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              data.folder(), "there is no account " + Tokens.quote(name))));
    }
  }

  private static void print(List<Enrolment.Credentials> made) {
    Console.OUT.print(Enrolment.Credentials.asCsv(made));
    if (Console.OUT.checkError()) {
      throw new JudgeException(
          "the passwords could not be printed; reset them on the server's page of accounts");
    }
  }
}
