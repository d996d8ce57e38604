package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.lab.store.Database;
import org.tutti.portfolio.config.MemberSettings;

/** The runs of a finished plan, and the way to their rows. */
public final class StudyResults {
  /** The shares of a shorter run say little, and would weigh as much as any other's. */
  static final int LEAST_CONFLICTS = 100;

  /** Makes something of a run's rows. */
  interface Reader<T> {
    T read(StudyRun run) throws IOException;
  }

  private final Plan plan;
  private final List<StudyRun> runs;
  private final Database database;

  StudyResults(Plan plan, List<StudyRun> runs, Database database) {
    this.plan = plan;
    this.runs = runs;
    this.database = database;
  }

  Plan plan() {
    return plan;
  }

  List<StudyRun> allRuns() {
    return runs;
  }

  /** Returns the runs that are long enough to count. */
  List<StudyRun> runs() {
    return runs.stream().filter(run -> run.conflicts() >= LEAST_CONFLICTS).toList();
  }

  /** Reads each member's runs of one variant, formula by formula. */
  <T> Map<String, List<T>> byMember(String variant, Reader<T> reader) throws IOException {
    Map<String, List<T>> read = new LinkedHashMap<>();
    for (MemberSettings member : plan.members()) {
      List<T> items = new ArrayList<>();
      for (StudyRun run : runs()) {
        if (run.member().equals(member.name()) && run.variant().equals(variant)) {
          items.add(reader.read(run));
        }
      }
      read.put(member.name(), items);
    }
    return read;
  }

  /** Returns the rows of a query whose one parameter is the run. NULL becomes NaN. */
  List<double[]> numbers(StudyRun run, String sql) throws IOException {
    return database.query(
        sql,
        row -> {
          double[] values = new double[row.getMetaData().getColumnCount()];
          for (int column = 0; column < values.length; column++) {
            double value = row.getDouble(column + 1);
            values[column] = row.wasNull() ? Double.NaN : value;
          }
          return values;
        },
        run.id());
  }
}
