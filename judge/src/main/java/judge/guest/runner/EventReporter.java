package judge.guest.runner;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import judge.guest.runner.RunEvent.Kind;
import judge.guest.runner.RunEvent.Thrown;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Turns what JUnit says of one root class into events. */
final class EventReporter implements TestExecutionListener {
  private final TestSelection selection;
  private final StrayThreads threads;
  private final Consumer<RunEvent> judge;
  private final Map<UniqueId, PlannedTest> nodes = new HashMap<>();

  EventReporter(TestSelection selection, StrayThreads threads, Consumer<RunEvent> judge) {
    this.selection = selection;
    this.threads = threads;
    this.judge = judge;
  }

  @Override
  public synchronized void executionStarted(TestIdentifier id) {
    judge.accept(
        new RunEvent(
            Kind.STARTED, nodeOf(id), id.isTest(), false, threads.anyAlive(), Thrown.NOTHING));
  }

  @Override
  public synchronized void executionSkipped(TestIdentifier id, String reason) {
    executionStarted(id);
    end(id, Kind.SKIPPED, Thrown.saying(Failures.clip(String.valueOf(reason))));
  }

  @Override
  public synchronized void executionFinished(TestIdentifier id, TestExecutionResult result) {
    OptionalInt fault = NotCompiled.takeReached();
    Throwable thrown = result.getThrowable().orElse(null);
    if (fault.isPresent()) {
      end(id, Kind.NOT_COMPILED, Thrown.saying("" + fault.getAsInt()));
    } else if (thrown == null) {
      boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
      end(id, passed ? Kind.PASSED : Kind.ABORTED, Thrown.NOTHING);
    } else {
      Kind kind = Kind.THREW;
      Thrown told = Thrown.NOTHING;
      try {
        told = Failures.describe(thrown);
        boolean aborted = result.getStatus() == TestExecutionResult.Status.ABORTED;
        kind = aborted ? Kind.ABORTED : Failures.kindOf(thrown);
      } catch (RuntimeException | StackOverflowError fromGetMessage) {
        // An exception of the student's own can fail even to describe itself.
      }
      end(id, kind, told);
    }
  }

  private void end(TestIdentifier id, Kind kind, Thrown thrown) {
    PlannedTest node = nodeOf(id);
    boolean endsMethod = selection.finish(node, id.getUniqueIdObject());
    judge.accept(new RunEvent(kind, node, id.isTest(), endsMethod, threads.anyComputing(), thrown));
  }

  /** A dynamic test can name any source, so it is taken for a case of the method that made it. */
  private PlannedTest nodeOf(TestIdentifier id) {
    PlannedTest parent = id.getParentIdObject().map(nodes::get).orElse(selection.node("", "", ""));
    TestSource source = parent.method().isEmpty() ? id.getSource().orElse(null) : null;
    String className = parent.className();
    String method = parent.method();
    if (source instanceof MethodSource own) {
      className = own.getClassName();
      method = own.getMethodName();
    } else if (source instanceof ClassSource own) {
      className = own.getClassName();
    }
    PlannedTest node = selection.node(className, method, selection.caseId(id.getUniqueIdObject()));
    if (id.isContainer()) {
      nodes.put(id.getUniqueIdObject(), node);
    }
    return node;
  }
}
