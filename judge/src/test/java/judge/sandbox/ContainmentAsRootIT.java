package judge.sandbox;

import org.junit.jupiter.api.Tag;

/** The same checks again, with the judge run by root. */
@Tag("slow")
class ContainmentAsRootIT extends ContainmentChecks {
  ContainmentAsRootIT() {
    super(Account.ROOT);
  }
}
