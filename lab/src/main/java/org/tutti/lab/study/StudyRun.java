package org.tutti.lab.study;

import java.util.Map;
import org.tutti.lab.results.Instance;

/**
 * A stored run.
 *
 * @param outcome {@code satisfiable}, {@code unsatisfiable} or {@code unknown}
 * @param build the checksum of the solver that made it
 */
record StudyRun(
    long id,
    Instance formula,
    String member,
    String variant,
    String outcome,
    double seconds,
    String build,
    Map<String, Long> counters) {

  double counter(String name) {
    return (double) counters.getOrDefault(name, 0L);
  }

  double conflicts() {
    return counter("conflicts");
  }

  boolean isSolved() {
    return !outcome.equals("unknown");
  }
}
