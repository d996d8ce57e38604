package org.tutti.cluster.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tutti.cluster.file.Rounds;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.InputException;
import org.tutti.portfolio.config.MemberSettings;

/** What one node is to do for a job, beside its formula. */
public record WorkOrder(
    UUID job, List<Place> places, Recipe sharing, long conflictLimit, Rounds rounds) {
  /** A {@link MemberSettings} as it travels. */
  public record Place(String name, Recipe options, long seed) {}

  public List<MemberSettings> seats() throws InputException {
    List<MemberSettings> seats = new ArrayList<>();
    for (Place place : places) {
      seats.add(
          new MemberSettings(
              place.name(), place.options().toOptions(SolverOptions.TABLE), place.seed()));
    }
    return seats;
  }
}
