package org.tutti.lab.study;

import java.util.List;
import org.tutti.formats.formula.InputException;

/** The list of studies. */
public final class Studies {
  /** The clauses that the study of usefulness keeps of a run. */
  public static final int DEFAULT_SAMPLES = 2000;

  static final List<Study> ALL =
      List.of(
          new GlueStudy(),
          new DecisionStudy(),
          new ClauseStudy(),
          new WorkStudy(),
          new UsefulnessStudy(DEFAULT_SAMPLES));

  private Studies() {}

  /** Returns a study that keeps this many samples of a run. */
  public static Study sampling(Study study, int samples) throws InputException {
    if (!(study instanceof UsefulnessStudy)) {
      throw new InputException("only the study '" + UsefulnessStudy.NAME + "' takes --samples");
    }
    return new UsefulnessStudy(samples);
  }

  public static Study named(String name) throws InputException {
    for (Study study : ALL) {
      if (study.name().equals(name)) {
        return study;
      }
    }
    String names = String.join(", ", ALL.stream().map(Study::name).toList());
    throw new InputException("there is no study '" + name + "'; the studies are " + names);
  }
}
