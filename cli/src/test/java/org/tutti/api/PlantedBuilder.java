package org.tutti.api;

import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.run.RunSettings;

/** Lets a test choose what the library's members are. */
public final class PlantedBuilder {
  private PlantedBuilder() {}

  public static SolverBuilder with(Member.Factory kinds) {
    return new SolverBuilder(RunSettings.defaults().withKinds(kinds));
  }
}
