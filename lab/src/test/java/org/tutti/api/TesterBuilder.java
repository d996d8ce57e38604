package org.tutti.api;

import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.run.RunSettings;

/** Lets the tester of calls choose what the library's members are. */
public final class TesterBuilder {
  private TesterBuilder() {}

  public static SolverBuilder with(Member.Factory kinds) {
    return new SolverBuilder(RunSettings.defaults().withKinds(kinds));
  }
}
