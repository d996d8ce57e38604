package org.tutti.lab.study;

import java.util.List;
import org.tutti.core.formula.InputException;

/** The list of studies. */
public final class Studies {
  static final List<Study> ALL = List.of(new GlueStudy(), new DecisionStudy(), new ClauseStudy());

  private Studies() {}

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
