package org.tutti.lab.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.ResourceUse;

/** What the compared runs took of the machine. */
final class ResourceSection {
  private static final double MEBIBYTE = 1 << 20;

  private ResourceSection() {}

  static void write(CommonTrials trials, Document document) {
    Table table = new Table(1, "Contender", "CPU s a run", "Cores used", "Peak MiB", "Mean load");
    for (Contender contender : trials.contenders()) {
      List<BenchRun> runs =
          trials.formulas().stream()
              .flatMap(formula -> trials.runs(formula, contender).stream())
              .filter(run -> run.use().cpuSeconds() != null)
              .toList();
      if (!runs.isEmpty()) {
        double cpuSeconds = known(runs, ResourceUse::cpuSeconds).sum();
        table.add(
            contender.name(),
            Numbers.brief(cpuSeconds / runs.size()),
            Numbers.brief(cpuSeconds / runs.stream().mapToDouble(BenchRun::seconds).sum()),
            Numbers.fixed(
                known(runs, ResourceUse::peakMemoryBytes).max().orElse(Double.NaN) / MEBIBYTE, 0),
            Numbers.fixed(known(runs, ResourceUse::loadAverage).average().orElse(Double.NaN), 1));
      }
    }
    if (!table.isEmpty()) {
      document.heading("Resources");
      document.table(table);
    }
  }

  private static DoubleStream known(
      List<BenchRun> runs, Function<ResourceUse, @Nullable Number> figure) {
    return runs.stream()
        .map(BenchRun::use)
        .map(figure)
        .filter(Objects::nonNull)
        .mapToDouble(Number::doubleValue);
  }
}
