package judge.database;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import judge.store.Hash;

/** Who is logged in. Only a token's hash is kept, so a backup lets nobody in. */
public record SessionStore(Database database) {
  public static final Duration LIFETIME = Duration.ofDays(30);

  /** A script logs in for each submission, and must not push a browser's session out soon. */
  private static final int MOST_PER_ACCOUNT = 1000;

  private static final SecureRandom RANDOM = new SecureRandom();

  /** Returns the token for the cookie. */
  public String open(UserAccount account) {
    byte[] secret = new byte[32];
    RANDOM.nextBytes(secret);
    String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    database.write(
        db -> {
          db.execute(
              "DELETE FROM session WHERE rowid IN (SELECT rowid FROM session WHERE account_id = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
              account.id(),
              MOST_PER_ACCOUNT);
          return db.execute(
              "INSERT INTO session VALUES (?, ?, ?)",
              hashOf(token),
              account.id(),
              Instant.now().plus(LIFETIME).toEpochMilli());
        });
    return token;
  }

  public Optional<UserAccount> ownerOf(String token) {
    return database.read(
        db ->
            db.select(
                    "SELECT account.* FROM session JOIN account ON account.id = account_id WHERE token_hash = ? AND expires_at > ?",
                    hashOf(token),
                    System.currentTimeMillis())
                .map((row, context) -> AccountStore.accountIn(row))
                .findOne());
  }

  public void close(String token) {
    database.write(db -> db.execute("DELETE FROM session WHERE token_hash = ?", hashOf(token)));
  }

  private static String hashOf(String token) {
    return new Hash().add(token).hex();
  }
}
