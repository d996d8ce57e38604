package org.tutti.lab.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Trial;

/** A run that is to be made. */
public record Job(Instance formula, Contender contender, long seed) {
  /**
   * Lists the jobs seed by seed and formula by formula, with another contender going first each
   * time. So a slow spell of the machine hits all alike, and every beginning is a fair bench.
   */
  public static List<Job> interleaved(
      List<Instance> formulas, List<Contender> contenders, long firstSeed, int seeds) {
    List<Job> jobs = new ArrayList<>();
    List<Contender> order = new ArrayList<>(contenders);
    for (int round = 0; round < seeds; round++) {
      for (Instance formula : formulas) {
        for (Contender contender : order) {
          jobs.add(new Job(formula, contender, firstSeed + round));
        }
        Collections.rotate(order, -1);
      }
    }
    return jobs;
  }

  public Trial trial() {
    return new Trial(formula.sha256(), contender.name(), seed);
  }
}
