package org.tutti.lab.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.report.CommonTrials;
import org.tutti.lab.report.Speedup;
import org.tutti.lab.report.Times;
import org.tutti.lab.results.BusyRuns;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.StoredConfiguration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;

/** The members that complement each other best, by their runs alone. */
public final class Pick {
  private final int threads;
  private final CommonTrials grid;
  private final List<Times> times;
  private final Chooser chooser;
  private final IntList team;
  private final List<String> findings = new ArrayList<>();

  /** Takes results, and the name that messages give them. */
  public Pick(Results results, String name, int threads) throws InputException {
    this.threads = threads;
    List<Contender> members =
        results.contenders().stream().filter(one -> one.kind() == Contender.Kind.MEMBER).toList();
    grid = CommonTrials.of(results, members);
    if (grid.isEmpty()) {
      throw new InputException(
          name
              + (members.isEmpty()
                  ? ": no member has run alone; run tutti bench without --alone none"
                  : ": there is no formula yet that every member has run; finish the bench"));
    }
    times = members.stream().map(grid::times).toList();
    if (Times.fastest(times).solved() == 0) {
      throw new InputException(name + ": no member solved anything; use a longer --timeout");
    }
    chooser = new Chooser(times);
    team = chooser.choose(Math.min(threads, members.size()));
    for (int member : team.toArray()) {
      StoredConfiguration.requireUnchangedModels(members.get(member));
    }
    describeChoice(name);
    List<String> alone = members.stream().map(Contender::name).toList();
    BusyRuns busy = new BusyRuns(results.only(trial -> alone.contains(trial.contender())));
    if (busy.spoilTimes()) {
      findings.add(busy.description() + " The choice may rest on that.");
    }
    describeGain();
  }

  /** Returns what was chosen from, and what the choice promises, as lines of text. */
  public List<String> findings() {
    return List.copyOf(findings);
  }

  /** Returns the lines of a configuration file. A comment's text may hold any character. */
  public List<String> toml() {
    List<String> lines = new ArrayList<>();
    findings.forEach(line -> lines.add(("# " + line).strip()));
    lines.add("");
    lines.addAll(MemberToml.head(member(team.get(0))));
    Times race = chooser.race(team);
    for (int seat = 0; seat < team.size(); seat++) {
      Times own = times.get(team.get(seat));
      double soFar = chooser.race(new IntArrayList(Arrays.copyOf(team.toArray(), seat + 1))).par2();
      lines.add("");
      lines.add(
          "# The fastest of these in "
              + own.wins(race)
              + " of "
              + Numbers.count(own.runs(), "run")
              + ". PAR-2: "
              + Numbers.brief(own.par2())
              + " s alone"
              + (seat == 0 ? "." : ", " + Numbers.brief(soFar) + " s with those above."));
      lines.addAll(MemberToml.table(member(team.get(seat))));
    }
    return lines;
  }

  private MemberSettings member(int index) {
    Contender contender = grid.contenders().get(index);
    String source = "the stored configuration of '" + contender.name() + "'";
    return Configurations.parse(contender.definition(), source).single();
  }

  private void describeChoice(String name) {
    List<String> names =
        team.primitiveStream().mapToObj(index -> grid.contenders().get(index).name()).toList();
    findings.add("For " + Numbers.count(threads, "thread") + ": " + String.join(", ", names) + ".");
    findings.add(
        "Picked from "
            + Numbers.count(times.size(), "member")
            + " by their runs on "
            + Numbers.count(grid.formulas().size(), "formula")
            + " in "
            + name
            + ".");
    if (threads > team.size()) {
      findings.add("On the further threads they repeat, which the gain below leaves out.");
    }
  }

  private void describeGain() {
    if (team.size() < 2) {
      return;
    }
    findings.add("");
    findings.add("Speedup over the best single member, with 95% intervals:");
    if (grid.formulas().size() < 2) {
      findings.add("  expected on new formulas: unknown, as one formula leaves none to hold out");
    } else {
      HeldOutGain gain = HeldOutGain.of(times, team);
      findings.add("  expected on new formulas: " + text(gain.speedup()));
      findings.add(
          "    (each of "
              + gain.folds()
              + " parts was left out of a choice in turn; "
              + gain.agreeing()
              + " of those choices were this one)");
    }
    Speedup seen = Speedup.of(chooser.race(chooser.choose(1)), chooser.race(team));
    findings.add("  on these formulas:        " + text(seen));
    findings.add("That is a race without sharing, in which members do not slow each other down.");
  }

  private static String text(Speedup speedup) {
    return speedup.total().text() + " in total, geometric mean " + speedup.geometricMean().text();
  }
}
