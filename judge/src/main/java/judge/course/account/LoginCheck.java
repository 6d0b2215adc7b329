package judge.course.account;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import judge.concurrent.Deadline;
import judge.database.AccountStore;
import judge.database.UserAccount;
import judge.files.PlainText;
import judge.store.Hash;

/**
 * Checks passwords, and slows guessing for each username. An address would not do, as a class may
 * share one. A name that has no account is treated alike, so that nobody learns which exist.
 */
public final class LoginCheck {
  private static final int FREE_FAILURES = 5;
  private static final long LONGEST_WAIT_SECONDS = 60;

  /** Or a term's typing errors would add up. */
  private static final Duration MEMORY = Duration.ofMinutes(15);

  private static final int MOST_UNKNOWN_NAMES = 10_000;
  private static final int LONGEST_NAME = 100;

  /** Beyond this, waiting logins would take the threads that pages need. */
  private static final int MOST_WAITING = 350;

  private final AccountStore accounts;
  private final String nobodysHash = Passwords.hash(Passwords.random());
  private final String salt = Passwords.random();
  private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
  private final Map<String, Guesses> known = new ConcurrentHashMap<>();
  private final Map<String, Guesses> unknown = new ConcurrentHashMap<>();

  private static final class Guesses {
    int failures;
    Deadline next = Deadline.in(Duration.ZERO);
    Deadline forgotten = next;

    /** The password's hash that these failures were against. */
    String hash = "";

    /** A quick hash of the right password, since scripts send it with every request. */
    String proof = "";
  }

  public LoginCheck(AccountStore accounts) {
    this.accounts = accounts;
  }

  /** Absent if either is wrong. Throws {@link TooOftenException} without trying the password. */
  public Optional<UserAccount> check(String typedName, String password) {
    String username = PlainText.clip(typedName.strip().toLowerCase(Locale.ROOT), LONGEST_NAME);
    Optional<UserAccount> account = accounts.named(username);
    String hash = account.map(accounts::passwordHash).orElse(nobodysHash);
    if (unknown.size() > MOST_UNKNOWN_NAMES) {
      unknown.clear();
    }
    Guesses guesses =
        (account.isPresent() ? known : unknown).computeIfAbsent(username, it -> new Guesses());
    synchronized (guesses) {
      if (!guesses.hash.equals(hash) || guesses.forgotten.hasPassed()) {
        guesses.hash = hash;
        guesses.failures = 0;
      }
      if (guesses.failures >= FREE_FAILURES && !guesses.next.hasPassed()) {
        throw new TooOftenException(
            "there were too many wrong passwords for this account",
            Duration.ofNanos(guesses.next.nanos() - System.nanoTime()));
      }
      String proof = new Hash().add(List.of(salt, hash, password)).hex();
      if (proof.equals(guesses.proof)) {
        // This clears no failures, or the owner's script would let a guesser go on.
        return account;
      } else if (matches(password, hash)) {
        guesses.proof = proof;
        guesses.failures = 0;
        return account;
      }
      guesses.forgotten = Deadline.in(MEMORY);
      int doublings = Math.max(0, Math.min(++guesses.failures - FREE_FAILURES, 10));
      guesses.next =
          Deadline.in(Duration.ofSeconds(Math.min(5L << doublings, LONGEST_WAIT_SECONDS)));
      return Optional.empty();
    }
  }

  private boolean matches(String password, String hash) {
    if (cores.getQueueLength() >= MOST_WAITING) {
      throw new TooOftenException("too many people are logging in at once", Duration.ofSeconds(10));
    }
    cores.acquireUninterruptibly();
    try {
      return Passwords.matches(password, hash);
    } finally {
      cores.release();
    }
  }
}
