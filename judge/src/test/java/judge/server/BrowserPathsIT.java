package judge.server;

import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import judge.testing.Chromium;
import judge.testing.MadeUpCourse;
import judge.testing.RunningProcess;
import judge.testing.ServerProcess;
import judge.testing.WebClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The student's and the teacher's whole way, in Chromium, against bin/judge. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserPathsIT {
  private static final String TRAP =
      "<img src=x onerror=document.title='hacked'><script>document.title='hacked'</script>";

  private MadeUpCourse files;
  private ServerProcess server;
  private ChromeDriver browser;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    files =
        MadeUpCourse.in(folder)
            .withGenerator()
            .terms("due: %s\nscoreboard: points\nexplain: true", 600);
    files
        .files()
        .file(
            "problems/twice/statement.md",
            "Print $2 \\cdot n$, as in $$\\sum_{i=1}^{2} n \\href{javascript:0}{x}$$ " + TRAP)
        .file(
            "roster.csv",
            "name,email\nAda Example,ada@example.edu\nBo Sample,bo@example.edu\n"
                + TRAP
                + ",cy@example.edu\n");
    // So many tests that a slow machine still sees some of them arrive; nothing waits for the last.
    files
        .files()
        .file(
            "problems/wait/problem.yaml",
            "tests:\n"
                + IntStream.range(0, 300)
                    .mapToObj(
                        it -> "  t%d: {input: \"%d\", answer: \"%d\"}\n".formatted(it, it, 2 * it))
                    .collect(Collectors.joining()));
    server = new ServerProcess(files).start();
    browser = Chromium.start();
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", "" + files.path("downloads")));
  }

  @AfterAll
  void stop() {
    browser.quit();
    server.close();
  }

  @AfterEach
  void theBrowserHasNoComplaint() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .map(Object::toString)
        .filteredOn(it -> !it.contains("status of 4"))
        .isEmpty();
  }

  private void open(String path) {
    browser.get(server.address() + path.substring(1));
  }

  private void logIn(String user, String password) {
    browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    open("/");
    browser.findElement(By.name("user")).sendKeys(user, Keys.TAB, password, Keys.ENTER);
    await("Log out");
  }

  private Object script(String code) {
    return browser.executeScript("return " + code);
  }

  /** No page is loaded here, so what appears has come live. */
  private void await(String text) {
    Supplier<String> shown =
        () -> "" + script("document.readyState == 'complete' && document.body.innerText");
    RunningProcess.until(() -> shown.get().contains(text), shown);
    assertThat(browser.getTitle()).isNotEqualTo("hacked");
  }

  private void keys(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  /** Tabs to the link, button or field of this text or name. */
  private void tabTo(String label) {
    for (int i = 0; i < 80; i++) {
      keys(Keys.TAB);
      if (script("[document.activeElement].flatMap(it => [it.innerText, it.name, it.ariaLabel])")
              instanceof List<?> names
          && names.contains(label)) {
        return;
      }
    }
    throw new AssertionError(
        "the keyboard does not reach " + label + " on " + browser.getCurrentUrl());
  }

  private void press(String label, String thenShown) {
    tabTo(label);
    keys(Keys.ENTER);
    await(thenShown);
  }

  private void type(String name, String text) {
    tabTo(name);
    keys(text);
  }

  private void awaitDownload(String name) {
    RunningProcess.until(() -> Files.exists(files.path("downloads/" + name)), () -> name);
  }

  @Test
  void aStudentGoesTheWholeWayByKeyboard() {
    logIn("ada", server.passwordOf("ada"));
    press("Twice", "Your solution");
    browser.findElement(By.cssSelector(".formula.displayed svg"));
    assertThat(
            script(
                "document.querySelectorAll('.formula svg').length + ' ' + document.querySelectorAll('.statement :is(a, script)').length"))
        .isEqualTo("2 0");
    press("Download the kit", "");
    awaitDownload("twice.zip");
    press("Submit", "There is nothing to judge");

    type("Your code", HALF_RIGHT.replace("\n", " "));
    browser.navigate().refresh();
    await("n < 100");
    type("Your code", " ");
    keys(Keys.ESCAPE);
    press("Try the samples", "1 of 1 passed");
    press("Submit this code", "2 of 4 passed");
    press("Find the smallest failing input", "The smallest failing input found");
    assertThat(browser.findElement(By.cssSelector(".counterexample .code")).getText())
        .matches("\\d{3,4}");
    press("Edit and send again", "Your solution");
    await("n < 100");

    files.files().file("Twice.java", RIGHT);
    browser.findElement(By.name("sub_file[]")).sendKeys("" + files.path("Twice.java"));
    press("Submit", "4 of 4 passed");
    press("Scoreboard", "Rank");
    assertThat(browser.findElement(By.cssSelector(".own")).getText())
        .contains("Ada Example", "100");

    press("Ada Example", "Change your password");
    type("current", server.passwordOf("ada"));
    type("new", "a better one");
    type("again", "a better one");
    press("Change the password", "Your password is changed");
    press("Log out", "Username");
    logIn("ada", "a better one");
    assertFitsAPhone(
        "/", "/problems/twice", "/submissions", "/scoreboard", "/messages", "/account");

    open("/problems/wait");
    type("Your code", RIGHT.replace("long n", "Thread.sleep(700); long n").replace("\n", " "));
    keys(Keys.ESCAPE);
    press("Submit", "Running: ");
    int passed = browser.findElements(By.cssSelector(".progress .AC")).size();
    browser.findElement(By.cssSelector(".progress .AC:nth-child(" + (passed + 1) + ")"));
  }

  @Test
  void aTeacherGoesTheWholeWay() throws IOException {
    logIn("teacher", server.passwordOf("teacher"));
    WebClient cy = server.as("cy");
    String submission = cy.submit("twice", program("\"" + TRAP + "\""));
    await("WA");
    press("Messages", "Announce to everybody");
    cy.post("/messages", "text", "First " + TRAP);
    await("First " + TRAP);
    type("Your answer", "Half an ans");
    cy.post("/messages", "text", "Second");
    await("Second");
    keys("wer", Keys.TAB, Keys.ENTER);
    await("The message is sent");
    assertThat(cy.get("/messages").page().text()).contains("Half an answer");

    open(submission);
    await(MadeUpCourse.SECRET_INPUT);
    press(TRAP, "The whole assignment");
    press("Enter a decision", "Score instead");
    type("score", "lots");
    press("Save", "Points are a number");
    browser.findElement(By.name("score")).clear();
    browser.findElement(By.name("score")).sendKeys("12.5", Keys.ENTER);
    await("12.50");

    press("Accounts", "Add one student");
    type("name", "Dee Fiction");
    press("Add", "only this once");
    new WebClient(server::address)
        .loggedIn("dee.fiction", browser.findElement(By.className("password")).getText());
    press("Save them as passwords.csv", "");
    awaitDownload("passwords.csv");
    press("Problems", "Judge all again");
    press("Judge all again", "Finished");
    press("Download", "Download the results");
    browser.findElement(By.cssSelector("main button")).click();
    awaitDownload("results.zip");
    assertFitsAPhone(
        "/teacher",
        "/teacher/students/3",
        submission,
        "/teacher/problems",
        "/teacher/queue",
        "/teacher/mistakes",
        "/teacher/similar",
        "/teacher/accounts",
        "/messages",
        "/scoreboard");
  }

  private void assertFitsAPhone(String... paths) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    for (String path : paths) {
      open(path);
      await("Log out");
      assertThat(script("document.documentElement.scrollWidth <= innerWidth"))
          .as(path)
          .isEqualTo(true);
      assertThat(
              script(
                  "performance.getEntriesByType('resource').every(it => it.name.startsWith(origin))"))
          .isEqualTo(true);
    }
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }
}
