package judge.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.Student;

/** The accounts, with their passwords' hashes. */
public record AccountStore(Database database) {
  /** An account that has no id yet. */
  public record NewAccount(
      String username, boolean teacher, Student student, String passwordHash) {}

  /** All of them, or none if a username has been taken meanwhile. */
  public void add(List<NewAccount> accounts) {
    database.write(
        db -> {
          for (NewAccount it : accounts) {
            db.execute(
                "INSERT INTO account (username, is_teacher, name, student_id, other_keys, password_hash) VALUES (?, ?, ?, ?, ?, ?)",
                it.username(),
                it.teacher(),
                it.student().name(),
                it.student().id(),
                String.join("\n", it.student().otherKeys()),
                it.passwordHash());
          }
          return accounts.size();
        });
  }

  /** Oldest first. */
  public List<UserAccount> all() {
    return database.read(
        db ->
            db.select("SELECT * FROM account ORDER BY id")
                .map((row, context) -> accountIn(row))
                .list());
  }

  public List<UserAccount> students() {
    return all().stream().filter(it -> !it.teacher()).toList();
  }

  /** Differs once an account is added or removed, as no id is used twice. */
  public String version() {
    return database.read(
        db ->
            db.select("SELECT count(*) || ' ' || total(id) FROM account")
                .mapTo(String.class)
                .one());
  }

  /** Returns false, and keeps it, if anything was ever sent from it or decided about it. */
  public boolean remove(UserAccount account) {
    return database.write(
        db -> {
          if (db.select(
                  "SELECT EXISTS (SELECT 1 FROM submission WHERE account_id = ?) OR EXISTS (SELECT 1 FROM clarification WHERE asker_id = ?) OR EXISTS (SELECT 1 FROM decision WHERE account_id = ?)",
                  account.id(),
                  account.id(),
                  account.id())
              .mapTo(Boolean.class)
              .one()) {
            return false;
          }
          db.execute("DELETE FROM session WHERE account_id = ?", account.id());

          return db.execute("DELETE FROM account WHERE id = ?", account.id()) > 0;
        });
  }

  public Optional<UserAccount> named(String username) {
    return where("username", username);
  }

  public Optional<UserAccount> withId(long id) {
    return where("id", id);
  }

  private Optional<UserAccount> where(String column, Object value) {
    return database.read(
        db ->
            db.select("SELECT * FROM account WHERE " + column + " = ?", value)
                .map((row, context) -> accountIn(row))
                .findOne());
  }

  /** "" if it has been removed. */
  public String passwordHash(UserAccount account) {
    return database.read(
        db ->
            db.select("SELECT password_hash FROM account WHERE id = ?", account.id())
                .mapTo(String.class)
                .findOne()
                .orElse(""));
  }

  /** Also logs the account out everywhere. */
  public void setPasswordHash(UserAccount account, String hash) {
    database.write(
        db -> {
          db.execute("DELETE FROM session WHERE account_id = ?", account.id());
          return db.execute(
              "UPDATE account SET password_hash = ? WHERE id = ?", hash, account.id());
        });
  }

  /** The username is one more key, by which a roster or a decision may name them. */
  static UserAccount accountIn(ResultSet row) throws SQLException {
    String username = row.getString("username");
    List<String> rosterKeys = row.getString("other_keys").lines().toList();
    List<String> keys = Stream.concat(rosterKeys.stream(), Stream.of(username)).distinct().toList();
    return new UserAccount(
        row.getLong("id"),
        username,
        row.getBoolean("is_teacher"),
        new Student(row.getString("name"), row.getString("student_id"), keys),
        rosterKeys);
  }
}
