package org.tutti.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.lab.results.MadeUpResults.HOSTILE;
import static org.tutti.lab.results.MadeUpResults.member;
import static org.tutti.lab.results.MadeUpResults.portfolio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.tutti.lab.page.Browser;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.Finding;
import org.tutti.lab.results.MadeUpResults;

/** The report's page in Chromium, with hostile text wherever a user's can stand. */
class BrowserTest {
  private static Browser browser;

  @BeforeAll
  static void openThePage(@TempDir Path folder) throws IOException {
    MadeUpResults sample =
        new MadeUpResults("s1", "s2", "s3", "u1", "u" + "2".repeat(200), HOSTILE)
            .times(member(HOSTILE), 2, 4, 6, 8, 4, 6)
            .times(portfolio("p@1", 1, false), 3, 4, 6, 8, 10, 6)
            .times(portfolio("p@2", 2, true), 1, 2, 4, 4, 1, 3)
            .times(member("b"), 9, 9, 9, 9, 9)
            .claim(member("b"), 5, Finding.of(BenchOutcome.WRONG, HOSTILE));
    String html = BenchReport.html(new Summary(sample.results(), null), "</title>" + HOSTILE);
    browser = Browser.open(Files.writeString(folder.resolve("report.html"), html));
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void loadsNothingAndKeepsTextAsText() {
    assertThat(browser.driver().getTitle()).endsWith("</title>" + HOSTILE);
    assertThat(browser.all("img, script, link, [src], [onerror]")).isEmpty();
    assertThat(browser.texts(".alarm"))
        .containsExactly("WRONG ANSWER on " + HOSTILE + " from b (seed 0): " + HOSTILE);
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void showsTheFiguresAndHowTimeoutsCount() {
    assertThat(browser.texts("tbody tr").get(2)).startsWith("p@2 6/6 2.50 15.00 2.00 [");
    assertThat(browser.texts("p")).anyMatch(text -> text.contains("counts as the limit of 10 s"));
  }

  @Test
  void drawsEachPlotWithAllItsTextInside() {
    List<Object> titles =
        browser.all("main > .figures svg").stream()
            .<Object>map(plot -> plot.getDomAttribute("aria-label"))
            .toList();
    assertThat(titles)
        .containsExactly(
            "Speedup over " + HOSTILE + ", the best single member",
            "Runs solved within a time",
            "p@1",
            "p@2");
    assertThat(browser.textsCutOff()).isEqualTo(List.of());
  }

  @Test
  void unfoldsTheTimesAndStillFitsANarrowWindow() {
    assertThat(browser.texts("details td")).containsOnly("");
    browser.driver().findElement(By.xpath("//summary[starts-with(., 'Seconds')]")).click();
    assertThat(browser.texts("details td")).contains(HOSTILE, "unsolved");

    browser.driver().manage().window().setSize(new Dimension(500, 900));
    assertThat(browser.evaluate("innerWidth < 600 && document.body.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }
}
