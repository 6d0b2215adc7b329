package judge.report;

import static judge.report.MadeUpResults.graded;
import static judge.report.MadeUpResults.student;
import static judge.report.MadeUpResults.writeReports;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.By.cssSelector;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import judge.model.Counterexample;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Verdict;
import judge.testing.Chromium;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PagesIT {
  private static final String MARKUP = "\"'></title></script><img src=x onerror=alert(1)>&lt;";

  private ChromeDriver browser;
  private Path out;
  private MadeUpResults madeUp;
  private Problem sum;

  @BeforeAll
  void start(@TempDir Path folder) {
    out = folder;
    madeUp = new MadeUpResults(folder);
    sum = madeUp.problem("sum", 5);
    writeReports(
        graded(
            sum,
            student("Ada", madeUp.result(sum, ".a.T.")),
            student("Bo", madeUp.result(sum, ".J...")),
            student("Cy"),
            student("李雷", madeUp.result(sum, ".a.T.")),
            student("Zoë " + "Long".repeat(30), madeUp.result(sum, "....."))),
        out);
    browser = Chromium.start();
  }

  @AfterAll
  void stop() {
    browser.quit();
  }

  @Test
  void scoresSortAsNumbersWithAMissingOneLast() {
    open("index.html");
    WebElement total = browser.findElement(By.xpath("//button[.='Total']"));
    total.click();
    assertThat(texts("#students td b")).containsExactly("10.00", "5.00", "5.00", "0.00", "-");
    total.click();
    assertThat(texts("#students td b")).containsExactly("0.00", "5.00", "5.00", "10.00", "-");
  }

  @Test
  void searchIgnoresAccentsAndFiltersTheMapToo() {
    open("index.html");
    find("#search").sendKeys("ZOE");
    assertThat(texts("#students tbody tr:not([hidden]) b")).containsExactly("10.00");
    assertThat(browser.findElements(cssSelector(".map .row:not([hidden])"))).hasSize(1);
    find("#search").clear();
    find("#search").sendKeys("wa");
    assertThat(texts("#students tbody tr:not([hidden]) th")).containsExactly("Ada", "李雷");
  }

  @Test
  void clicksLeadToTheSourceTheDifferenceAndThePageToHandBack() {
    open("index.html");
    browser.findElement(By.linkText("李雷")).click();
    find(".source summary").click();
    assertThat(find(".source .code").getText()).isEqualTo("class Main {}");
    assertThat(texts(".differs")).containsExactly("classified answer", "classified output a");
    browser.findElement(By.linkText("Page to hand back")).click();
    assertThat(find("body").getText())
        .contains("李雷", "a hint")
        .doesNotContain(MadeUpResults.SECRET);
  }

  @Test
  void aCellOfTheMapLeadsToItsTest() {
    open("index.html");
    find(".map .row[href*=ada] .TLE").click();
    assertThat(find(":target").getText())
        .contains("classified-4", "time limit exceeded", "120 ms", "40 MiB");
  }

  @Test
  void namesSourcesAndOutputsStayText() {
    StudentResult hostile =
        new StudentResult(
            new Student(MARKUP, MARKUP, List.of()),
            List.of(
                MadeUpResults.result(sum, madeUp.submission(MARKUP, MARKUP + "\u202e"), "<<...")),
            Map.of("sum", new Counterexample(MARKUP, MARKUP, MARKUP, Verdict.WA, MARKUP)),
            List.of(new Notice(MARKUP, MARKUP, true)));
    writeReports(
        graded(sum, hostile, student("Twin", hostile.results().get(0))), out.resolve("hostile"));
    open("hostile/index.html");
    assertThat(find("#students tbody th").getText()).isEqualTo(MARKUP);
    for (String link : List.of("#students tbody th a", ".bar a:last-child")) {
      assertThat(browser.findElements(cssSelector("img"))).isEmpty();
      find(link).click();
    }
    assertThat(browser.findElements(cssSelector("img, script"))).isEmpty();
    assertThat(browser.getTitle()).startsWith(MARKUP);
    find(".source summary").click();
    assertThat(find(".source .code").getText()).isEqualTo(MARKUP + "\\u202e");
  }

  @Test
  void pagesFitAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    try {
      for (String page : List.of("index.html", "details/ada.html", "students/ada.html")) {
        open(page);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
            .as(page)
            .isEqualTo(360L);
      }
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void aDarkScreenGetsDarkPagesButPaperStaysWhite() {
    open("index.html");
    List<?> dark = List.of(Map.of("name", "prefers-color-scheme", "value", "dark"));
    try {
      browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", dark));
      assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(16, 20, 27, 1)");
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia", Map.of("features", dark, "media", "print"));
      assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(255, 255, 255, 1)");
      assertThat(find("#students .scrolls").getCssValue("max-height")).isEqualTo("none");
    } finally {
      browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of());
    }
  }

  @Test
  void aLargeClassIsAllThereInFarFewerElementsThanTests() {
    Problem large = madeUp.problem("large", 100);
    StudentResult[] students =
        IntStream.range(0, 500)
            .mapToObj(
                i -> student("Student " + i, madeUp.result(large, ".".repeat(i % 90 + 1) + "aaT")))
            .toArray(StudentResult[]::new);
    writeReports(graded(large, students), out.resolve("large"));
    open("large/index.html");
    assertThat((Long) browser.executeScript("return document.querySelectorAll('*').length"))
        .isLessThan(500 * 100 / 4);
    find("#search").sendKeys("499");
    assertThat(find("#found").getText()).isEqualTo("1 of 500");
  }

  private void open(String page) {
    browser.get(out.resolve(page).toUri().toString());
  }

  private WebElement find(String selector) {
    return browser.findElement(cssSelector(selector));
  }

  private List<String> texts(String selector) {
    return browser.findElements(cssSelector(selector)).stream().map(WebElement::getText).toList();
  }
}
