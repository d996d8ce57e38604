package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.lab.results.MadeUpResults.HOSTILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Dimension;
import org.tutti.lab.analyze.AnalysisReport;
import org.tutti.lab.analyze.StructureAnalysis;
import org.tutti.lab.page.Browser;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.train.Corpus;
import org.tutti.lab.train.Settings;
import org.tutti.lab.train.Training;
import org.tutti.lab.train.TrainingReport;
import org.tutti.portfolio.config.MemberSettings;

/** The pages of analyze and study in Chromium, with hostile text wherever a user's can stand. */
class PagesTest {
  private static Browser browser;

  @BeforeAll
  static void openTheBrowser(@TempDir Path folder) throws IOException {
    browser = Browser.open(Files.writeString(folder.resolve("blank.html"), ""));
    browser.driver().manage().window().setSize(new Dimension(500, 900));
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theStructurePageDrawsEachCommunity(@TempDir Path folder) throws IOException {
    HtmlPage page = new HtmlPage(HOSTILE);
    AnalysisReport.write(StructureAnalysis.fromSources(StudyCase.FORMULA, 50), List.of(), page);

    showAndCheck(folder, page.html());

    assertThat(browser.texts("h1")).containsExactly(HOSTILE);
    assertThat(browser.all("svg[aria-label='The community graph'] circle")).hasSize(4);
    assertThat(browser.all("svg[aria-label='The community graph'] polyline")).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "glue, 2, 0.47 to 0.61",
    "decisions, 1, 83%",
    "clauses, 6, 87% to 97%",
    "work, 3, 2 to 5"
  })
  void aStudyShowsItsPlotsAndThePublishedFigures(
      String study, int plots, String published, @TempDir Path folder) throws IOException {
    MemberSettings member = new MemberSettings(HOSTILE, StudyCase.options("papers/maple-chrono"));
    Plan plan = StudyCase.plan(study, folder.resolve(HOSTILE), member);
    try (StudyFile file = StudyFile.open(folder.resolve("study.db"))) {
      showAndCheck(folder, StudyReport.html(StudyCase.run(file, plan)));
    }

    assertThat(browser.all("svg:has(.series circle)")).hasSize(plots);
    assertThat(browser.texts("main > div:first-of-type th")).contains("Published", HOSTILE);
    browser.all("summary").get(0).click();
    assertThat(browser.texts("main").get(0)).contains(published, HOSTILE + " " + HOSTILE);
  }

  @Test
  void labelsAndTrainingShowTheirPlotsAndTheTree(@TempDir Path folder) throws IOException {
    Path data = folder.resolve("study.db");
    Plan plan = StudyCase.usefulness(500, StudyCase.refutable(folder.resolve(HOSTILE), 1));
    try (StudyFile file = StudyFile.open(data)) {
      showAndCheck(folder, StudyReport.html(StudyCase.run(file, plan)));
    }
    assertThat(browser.all("svg:has(.series circle)")).hasSize(4);

    Settings settings = new Settings(Settings.featuresNamed(List.of("cl")), 2, 4, 0);
    Training training = new Training(Corpus.read(List.of(data)), settings);
    training.run(step -> {});
    showAndCheck(folder, TrainingReport.html(training));

    assertThat(browser.all("svg[aria-label^='The tree'] circle")).hasSizeGreaterThan(6);
    assertThat(browser.texts("main").get(0))
        .contains(HOSTILE, "61.9%", "over 140 features, where Tutti measures 86", "of one family");
  }

  private static void showAndCheck(Path folder, String html) throws IOException {
    browser.driver().get(Files.writeString(folder.resolve("page.html"), html).toUri().toString());

    assertThat(browser.all("img, script, link, [src], [onerror]")).isEmpty();
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.textsCutOff()).isEqualTo(List.of());
    assertThat(browser.evaluate("document.body.scrollWidth <= innerWidth")).isEqualTo(true);
  }
}
