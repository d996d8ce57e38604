package org.tutti.lab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.tutti.lab.page.Table;
import org.tutti.lab.page.Table.Cell;
import org.tutti.lab.report.Estimate;

/**
 * A table of measures: the published figure, and each member's mean over the formulas.
 *
 * @param <T> what is known of one member on one formula
 */
final class Comparison<T> {
  private final Map<String, List<T>> members;
  private final Table table;

  Comparison(Map<String, List<T>> members) {
    this.members = members;
    List<String> headings = new ArrayList<>(List.of("Measure", "Published"));
    headings.addAll(members.keySet());
    table = new Table(1, headings.toArray(String[]::new));
    List<Cell> counts = new ArrayList<>(List.of(Cell.of("Formulas"), Cell.of("")));
    members.values().forEach(formulas -> counts.add(Cell.of(Integer.toString(formulas.size()))));
    table.add(counts);
  }

  /** Returns 1 if the first is the greater and else 0, or NaN if either is unknown. */
  static double exceeds(double first, double second) {
    if (Double.isNaN(first) || Double.isNaN(second)) {
      return Double.NaN;
    }
    return first > second ? 1 : 0;
  }

  /** Adds a row. A formula on which the measure is no finite number is left out of its mean. */
  void add(String name, Published published, ToDoubleFunction<T> measure) {
    List<Cell> row = new ArrayList<>(List.of(Cell.of(name), Cell.of(published.text())));
    for (List<T> formulas : members.values()) {
      row.add(
          cell(
              formulas.stream().mapToDouble(measure).filter(Double::isFinite).toArray(),
              published));
    }
    table.add(row);
  }

  Table table() {
    return table;
  }

  private static Cell cell(double[] values, Published published) {
    Estimate mean =
        Estimate.bootstrap(
            values.length,
            sample -> Arrays.stream(sample).mapToDouble(at -> values[at]).sum() / sample.length);
    DoubleFunction<String> format = published.format();
    boolean hasInterval = mean.low() < mean.high();
    String verdict =
        hasInterval
            ? published.verdict(mean.low(), mean.high())
            : published.verdict(mean.value(), mean.value());
    String interval =
        hasInterval ? "[" + format.apply(mean.low()) + ", " + format.apply(mean.high()) + "] " : "";
    return new Cell(format.apply(mean.value()), (interval + verdict).strip(), !verdict.isEmpty());
  }
}
