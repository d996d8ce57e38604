package org.tutti.lab.study;

import static org.tutti.lab.page.Numbers.count;
import static org.tutti.lab.page.Numbers.whole;

import java.io.IOException;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.page.Table;

/** What every study's report has around its own sections. */
public final class StudyReport {
  private StudyReport() {}

  public static void write(StudyResults findings, Document document) throws IOException {
    Plan plan = findings.plan();
    int tooShort = findings.allRuns().size() - findings.runs().size();
    document.paragraph(
        count(plan.formulas().size(), "formula")
            + ", seed "
            + plan.seed()
            + ", at most "
            + count(plan.conflicts(), "conflict")
            + " a run."
            + (tooShort == 0
                ? ""
                : " Left out for having under "
                    + StudyResults.LEAST_CONFLICTS
                    + " conflicts: "
                    + whole(tooShort)
                    + " of "
                    + count(findings.allRuns().size(), "run")
                    + "."));
    if (findings.runs().isEmpty()) {
      document.alarm("No run was long enough to study.");
      return;
    }
    if (plan.study().hasMeans()) {
      document.paragraph(
          "A figure is the mean over the formulas that have it. From five on, brackets hold its 95%"
              + " bootstrap interval. 'Above' and 'below' mark a figure that, with its interval,"
              + " lies outside the published one, which comes from other formulas and longer runs.");
    }
    plan.study().report(findings, document);
  }

  public static String html(StudyResults findings) throws IOException {
    HtmlPage page = new HtmlPage(findings.plan().study().title());
    write(findings, page);
    Table runs = new Table(4, "Formula", "Member", "Variant", "Outcome", "Conflicts", "Decisions");
    for (StudyRun run : findings.allRuns()) {
      runs.add(
          run.formula().name(),
          run.member(),
          run.variant(),
          run.outcome(),
          whole((long) run.conflicts()),
          whole((long) run.counter("decisions")));
    }
    page.heading("Runs");
    page.folded("Each run", () -> page.table(runs));
    return page.html();
  }
}
