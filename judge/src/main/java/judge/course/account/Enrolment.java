package judge.course.account;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.database.AccountStore;
import judge.database.UserAccount;
import judge.files.PlainText;
import judge.gradebook.Roster;
import judge.model.BadInputException;
import judge.model.PersonNames;
import judge.model.Student;
import judge.report.CsvWriter;

/** Makes accounts, each with a random password that is given out once. */
public record Enrolment(AccountStore accounts) {
  public static final String TEACHER = "teacher";
  public static final int MOST_AT_ONCE = 5000;
  private static final int LONGEST_USERNAME = 40;

  /** What a new account's owner must be told. */
  public record Credentials(String username, String name, String password) {
    /** With a header. */
    public static String asCsv(List<Credentials> all) {
      return Stream.concat(Stream.of(new Credentials("username", "name", "password")), all.stream())
          .map(it -> CsvWriter.line(List.of(it.username, it.name, it.password), ',') + "\n")
          .collect(Collectors.joining());
    }

    @Override
    public String toString() {
      return username;
    }
  }

  /**
   * Makes those that are missing. Throws {@link BadInputException}, and makes none, if it cannot
   * tell whether somebody has an account.
   */
  public List<Credentials> enrol(List<Roster.Member> members) {
    if (members.size() > MOST_AT_ONCE) {
      throw new BadInputException(
          members.get(MOST_AT_ONCE).where()
              + ": at most "
              + MOST_AT_ONCE
              + " accounts are made at once");
    }
    List<UserAccount> existing = accounts.students();
    Set<String> taken = new HashSet<>(Set.of(TEACHER));
    existing.forEach(it -> taken.add(it.username()));
    List<Roster.Member> missing = MissingMembers.among(members, existing);
    List<Credentials> made = new ArrayList<>();
    for (Roster.Member member : missing) {
      String wanted = usernameFor(member);
      String username = wanted;
      for (int number = 2; !taken.add(username); number++) {
        username = wanted + "." + number;
      }
      made.add(new Credentials(username, member.student().name(), Passwords.random()));
    }
    accounts.add(
        IntStream.range(0, made.size())
            .parallel()
            .mapToObj(
                i ->
                    new AccountStore.NewAccount(
                        made.get(i).username(),
                        false,
                        missing.get(i).student(),
                        Passwords.hash(made.get(i).password())))
            .toList());
    return made;
  }

  /** The roster's username, or else the start of the address, the id or the name. */
  private static String usernameFor(Roster.Member member) {
    Student student = member.student();
    return Stream.of(
            Stream.of(member.username()),
            student.otherKeys().stream().filter(it -> it.contains("@")),
            Stream.of(student.id(), String.join(".", PersonNames.words(student.name()))))
        .flatMap(it -> it)
        .map(it -> PlainText.withoutAccents(it.replaceFirst("@.*", "")).toLowerCase(Locale.ROOT))
        .map(it -> it.replaceAll("[^a-z0-9._-]+", "").replaceAll("^[._-]+|[.]+$", ""))
        .filter(it -> !it.isEmpty())
        .map(it -> it.substring(0, Math.min(it.length(), LONGEST_USERNAME)))
        .findFirst()
        .orElse("student");
  }

  /** Gives the account a new password, and logs it out. */
  public Credentials reset(UserAccount account) throws IOException {
    String password = Passwords.random();
    setPassword(account, password);
    return new Credentials(account.username(), account.name(), password);
  }

  /** Throws {@link BadInputException} if the password will not do. */
  public void setPassword(UserAccount account, String password) throws IOException {
    accounts.setPasswordHash(account, Passwords.hash(password));
    if (account.teacher()) {
      Files.deleteIfExists(firstPasswordFile());
    }
  }

  /** A file, because what a service prints ends up in logs. It goes with that password. */
  public Path firstPasswordFile() {
    return accounts.database().folder().resolve("teacher-password.txt");
  }

  /** Does nothing if the teacher has an account. */
  public void enrolTeacher() throws IOException {
    if (accounts.named(TEACHER).isEmpty()) {
      String password = Passwords.random();
      Files.deleteIfExists(firstPasswordFile());
      Files.createFile(
          firstPasswordFile(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(firstPasswordFile(), password + "\n");
      accounts.add(
          List.of(
              new AccountStore.NewAccount(
                  TEACHER, true, new Student("Teacher", "", List.of()), Passwords.hash(password))));
    }
  }
}
