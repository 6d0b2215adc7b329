package judge.guest.runner;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Keeps the planned tests of one root class, and names their cases. */
final class TestSelection implements PostDiscoveryFilter {
  private final String root;
  private final Set<PlannedTest> planned = new HashSet<>();
  private final Map<PlannedTest, Integer> discovered = new HashMap<>();
  private final Map<UniqueId, String> positions = new HashMap<>();
  private final Map<PlannedTest, Set<UniqueId>> unfinished = new HashMap<>();

  TestSelection(String root, List<PlannedTest> tests) {
    this.root = root;
    for (PlannedTest test : tests) {
      // Such a case is selected by its id, so here its method is let through.
      planned.add(test.hasUniqueId() ? node(test.className(), test.method(), "") : test);
    }
  }

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    if (!(descriptor.getSource().orElse(null) instanceof MethodSource source)
        || !descriptor.getChildren().isEmpty()) {
      return FilterResult.included("");
    }
    PlannedTest method = node(source.getClassName(), source.getMethodName(), "");
    UniqueId id = descriptor.getUniqueId();
    if (!positions.containsKey(id)) {
      positions.put(id, "#" + discovered.merge(method, 1, Integer::sum));
    }
    boolean wanted =
        planned.contains(method)
            || planned.contains(node(method.className(), method.method(), caseId(id)));
    if (wanted) {
      unfinished.computeIfAbsent(method, key -> new HashSet<>()).add(id);
    }
    return FilterResult.includedIf(wanted);
  }

  PlannedTest node(String className, String method, String caseId) {
    return new PlannedTest(root, className, method, caseId);
  }

  /** JUnit 4's ids quote the arguments, which can differ from one student to the next. */
  String caseId(UniqueId id) {
    return id.getEngineId().equals(Optional.of("junit-jupiter"))
        ? id.toString()
        : positions.getOrDefault(id, "");
  }

  /** Notes that a node has ended, and returns whether it was the last of its method. */
  boolean finish(PlannedTest node, UniqueId id) {
    Set<UniqueId> left = unfinished.get(node(node.className(), node.method(), ""));
    return left != null && left.remove(id) && left.isEmpty();
  }
}
