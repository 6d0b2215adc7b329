package judge.course.account;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.assignment.StudentDirectory;
import judge.database.UserAccount;
import judge.gradebook.Roster;
import judge.model.BadInputException;
import judge.model.PersonNames;
import judge.model.Student;

/** Finds who on a roster has no account, though the roster may be another export than the last. */
final class MissingMembers {
  private final Map<String, List<Student>> byKey = new HashMap<>();
  private final Map<String, List<Student>> byName = new HashMap<>();

  private MissingMembers() {}

  /**
   * Each once, in the roster's order. Throws {@link BadInputException} for a row that is in doubt.
   */
  static List<Roster.Member> among(List<Roster.Member> members, List<UserAccount> existing) {
    MissingMembers accounts = new MissingMembers();
    existing.forEach(it -> accounts.add(withoutMadeUpKey(it)));
    MissingMembers earlierRows = new MissingMembers();
    List<Roster.Member> missing = new ArrayList<>();
    for (Roster.Member member : members) {
      if (earlierRows.hasByKey(member, MissingMembers::differ)) {
        continue;
      } else if (!earlierRows.namesakes(member.student()).isEmpty()) {
        throw inDoubt(
            member, "cannot be told from an earlier row; give each an ID or an e-mail address");
      }
      earlierRows.add(member.student());
      boolean hasAccount =
          accounts.hasByKey(
              member, members.size() == 1 ? MissingMembers::differ : PersonNames::clash);
      List<Student> namesakes = hasAccount ? List.of() : accounts.namesakes(member.student());
      boolean contested =
          !namesakes.isEmpty()
              && members.stream()
                  .anyMatch(
                      it ->
                          PersonNames.areAlike(it.student().name(), member.student().name())
                              && !it.student().equals(member.student()));
      if (namesakes.size() > 1 || contested) {
        throw inDoubt(
            member,
            "may or may not have an account, as others have that name; give the column by which the accounts were made, or a name that differs");
      } else if (!hasAccount && namesakes.isEmpty()) {
        missing.add(member);
      }
    }
    return missing;
  }

  /** Only from one roster to the next may a name have changed, and then only in part. */
  private static boolean differ(String name, String other) {
    return !PersonNames.areAlike(name, other);
  }

  /** A username that the judge has made up says nothing about a roster's row. */
  private static Student withoutMadeUpKey(UserAccount account) {
    return new Student(account.name(), account.student().id(), account.rosterKeys());
  }

  private static BadInputException inDoubt(Roster.Member member, String cause) {
    return new BadInputException(
        member.where() + ": " + Tokens.quote(member.student().name()) + " " + cause);
  }

  private void add(Student student) {
    keysOf(student)
        .forEach(key -> byKey.computeIfAbsent(key, it -> new ArrayList<>()).add(student));
    PersonNames.spellings(student.name())
        .forEach(name -> byName.computeIfAbsent(name, it -> new ArrayList<>()).add(student));
  }

  /** {@code areTwoPeople} is asked of two names that go with one key. */
  private boolean hasByKey(Roster.Member member, BiPredicate<String, String> areTwoPeople) {
    Student student = member.student();
    List<Student> sharing =
        keysOf(student)
            .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
            .distinct()
            .toList();
    for (Student other : sharing) {
      if (sharing.size() > 1
          || (hasName(other)
              && hasName(student)
              && areTwoPeople.test(other.name(), student.name()))) {
        throw inDoubt(
            member, "has an ID, login or address that " + Tokens.quote(other.name()) + " has too");
      }
    }
    return !sharing.isEmpty();
  }

  /** A row with no name goes by one of its keys. */
  private static boolean hasName(Student student) {
    return !student.otherKeys().contains(student.name());
  }

  /** Those of this name who have no kind of key that would tell them apart from the student. */
  private List<Student> namesakes(Student student) {
    return PersonNames.spellings(student.name()).stream()
        .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
        .distinct()
        .filter(other -> Collections.disjoint(kindsOfKeys(student), kindsOfKeys(other)))
        .toList();
  }

  private static List<String> kindsOfKeys(Student student) {
    return student.otherKeys().stream()
        .map(
            it ->
                it.contains("@")
                    ? "address"
                    : it.equals(student.id()) || it.matches("\\d+") ? "id" : "login")
        .toList();
  }

  private static Stream<String> keysOf(Student student) {
    return student.otherKeys().stream().map(StudentDirectory::key).distinct();
  }
}
