package judge.guest.runner;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import judge.guest.ProgramStarter;
import judge.guest.RequestChannel;
import judge.guest.runner.RunEvent.Kind;
import judge.guest.runner.RunEvent.Thrown;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.vintage.engine.VintageTestEngine;

/**
 * Runs the tests of a plan. The argument is the plan's file. The first request is the key for
 * signing; each request is answered by the next event.
 */
public final class SuiteRunner {
  /** The exit code after an OutOfMemoryError that the JVM itself did not end on. */
  public static final int OUT_OF_MEMORY = 86;

  private final RequestChannel requests;
  private final EventSigner signer;
  private final StrayThreads threads = new StrayThreads();

  private SuiteRunner(RequestChannel requests, EventSigner signer) {
    this.requests = requests;
    this.signer = signer;
  }

  public static void main(String[] args) throws IOException {
    Map<String, List<PlannedTest>> byRoot = new LinkedHashMap<>();
    Set<String> testClasses = new HashSet<>();
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      PlannedTest test = PlannedTest.decode(line);
      byRoot.computeIfAbsent(test.root(), root -> new ArrayList<>()).add(test);
      testClasses.addAll(List.of(test.root(), test.className()));
    }
    SuiteClasses.setTests(testClasses);

    RequestChannel requests = new RequestChannel();
    OutputStream errors =
        new FileOutputStream(FileDescriptor.err) {
          @Override
          public void close() {} // One test's closing of System.out must not silence the next.
        };
    ProgramStarter.setStreams(InputStream.nullInputStream(), errors, errors);
    SuiteRunner runner = new SuiteRunner(requests, new EventSigner(requests.next().get(0)));
    // Only now that the key is taken: JUnit probes for optional classes, which a student could
    // supply.
    Launcher launcher = launcher();
    try {
      byRoot.forEach((root, tests) -> runner.runRoot(launcher, root, tests));
    } catch (OutOfMemoryError passedOnByJunit) {
      Runtime.getRuntime().halt(OUT_OF_MEMORY);
    }
    Runtime.getRuntime().halt(0);
  }

  /** A library may bring a further engine, but not another version of JUnit's own. */
  private static Launcher launcher() {
    LauncherConfig.Builder config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine(), new VintageTestEngine());
    try {
      for (ServiceLoader.Provider<TestEngine> engine :
          ServiceLoader.load(TestEngine.class).stream().toList()) {
        if (!engine.type().getName().startsWith("org.junit.")) {
          config.addTestEngines(engine.get());
        }
      }
    } catch (ServiceConfigurationError unusable) {
      // Its tests are then reported as never run.
    }
    return LauncherFactory.create(config.build());
  }

  /** Each root is run apart, so that one which cannot be loaded costs no other its tests. */
  private void runRoot(Launcher launcher, String root, List<PlannedTest> tests) {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    PlannedTest whole = new PlannedTest(root, "", "", "");
    send(new RunEvent(Kind.STARTED, whole, false, false, threads.anyAlive(), Thrown.NOTHING));
    List<PlannedTest> cases = tests.stream().filter(PlannedTest::hasUniqueId).toList();
    List<PlannedTest> others = tests.stream().filter(it -> !it.hasUniqueId()).toList();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      if (!cases.isEmpty()) {
        execute(
            launcher,
            new TestSelection(root, cases),
            cases.stream().map(it -> DiscoverySelectors.selectUniqueId(it.caseId())).toList());
      }
      if (!others.isEmpty()) {
        execute(
            launcher,
            new TestSelection(root, others),
            List.of(DiscoverySelectors.selectClass(loader, root)));
      }
    } catch (RuntimeException | LinkageError | NotCompiled undiscoverable) {
      send(new RunEvent(Kind.THREW, whole, false, false, false, Failures.describe(undiscoverable)));
    }
    send(new RunEvent(Kind.ROOT_ENDED, whole, false, false, false, Thrown.NOTHING));
  }

  private void execute(
      Launcher launcher, TestSelection selection, List<? extends DiscoverySelector> selectors) {
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selectors)
            .filters(selection)
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "false")
            .configurationParameter("junit.vintage.execution.parallel.enabled", "false")
            .build(),
        new EventReporter(selection, threads, this::send));
  }

  /** Returns when the judge asks for the next event. */
  private void send(RunEvent event) {
    try {
      requests.reply(signer.sign(event));
      if (!requests.next().isEmpty()) {
        return;
      }
    } catch (IOException closedByTheProgram) {
      // The judge sees this JVM end, and blames the test that was running.
    }
    Runtime.getRuntime().halt(1);
  }
}
