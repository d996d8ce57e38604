package org.tutti.cluster.wire;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.sharing.Port;

/**
 * How one node's part of a job stands, while it runs and at its end.
 *
 * @param model its true variables, as the words of a bit set
 * @param traffic the counts of its {@code TreeRelay}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NodeStanding(
    Satisfiability status,
    long @Nullable [] model,
    @Nullable String winner,
    List<Row> members,
    Map<String, Long> traffic) {

  /** A {@link MemberReport} as it travels. */
  public record Row(
      String name,
      MemberReport.State state,
      long nanoseconds,
      Map<String, Long> counts,
      @Nullable String fault) {
    static Row of(MemberReport report) {
      String fault = report.fault() == null ? null : Faults.describe(report.fault());
      return new Row(report.name(), report.state(), report.nanoseconds(), report.counts(), fault);
    }

    /** Takes the reason why its node is gone, if it is. */
    public MemberReport toReport(@Nullable String loss) {
      String reason = loss == null ? fault : loss;
      return reason == null
          ? new MemberReport(name, state, nanoseconds, counts, null)
          : new MemberReport(
              name, MemberReport.State.RETIRED, nanoseconds, counts, new ClusterException(reason));
    }
  }

  /** Returns whether its members ended by an answer, a limit or a fault, and not by a stop. */
  public boolean hasRunItsCourse() {
    return status != Satisfiability.UNKNOWN
        || members.stream().noneMatch(row -> row.state() == MemberReport.State.STOPPED);
  }

  /** Returns what a node that has answered says about a formula of this many variables. */
  public Answer claim(int variables) {
    BitSet values = model == null ? new BitSet() : BitSet.valueOf(model);
    Answer claim =
        status == Satisfiability.SATISFIABLE
            ? Answer.satisfiable(new Valuation(variables, values))
            : Answer.unsatisfiable();
    return claim.from(winner);
  }

  /** Stands for a node that has not yet reported. */
  public static NodeStanding starting(List<WorkOrder.Place> places) {
    Map<String, Long> zeros = new Counters().asMap();
    zeros.putAll(Port.noCounts());
    return running(
        places.stream()
            .map(
                place -> new MemberReport(place.name(), MemberReport.State.RUNNING, 0, zeros, null))
            .toList(),
        Map.of());
  }

  public static NodeStanding running(List<MemberReport> members, Map<String, Long> traffic) {
    return new NodeStanding(
        Satisfiability.UNKNOWN, null, null, members.stream().map(Row::of).toList(), traffic);
  }

  public static NodeStanding ended(Outcome outcome, Map<String, Long> traffic) {
    Valuation model = outcome.model();
    return new NodeStanding(
        outcome.status(),
        model == null ? null : model.trueVariables().toLongArray(),
        outcome.winner(),
        outcome.members().stream().map(Row::of).toList(),
        traffic);
  }
}
