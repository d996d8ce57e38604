package org.tutti.lab.study;

import org.eclipse.collections.api.map.primitive.ObjectLongMap;
import org.tutti.lab.results.Instance;

/**
 * A stored run.
 *
 * @param outcome {@code satisfiable}, {@code unsatisfiable} or {@code unknown}
 * @param cpuSeconds the thread's processor time, or the wall time where that is not known
 * @param build the checksum of the solver that made it
 */
record StudyRun(
    long id,
    Instance formula,
    String member,
    String variant,
    String outcome,
    double seconds,
    double cpuSeconds,
    String build,
    ObjectLongMap<String> counters) {

  double counter(String name) {
    return (double) counters.get(name);
  }

  double conflicts() {
    return counter("conflicts");
  }

  boolean isSolved() {
    return !outcome.equals("unknown");
  }
}
