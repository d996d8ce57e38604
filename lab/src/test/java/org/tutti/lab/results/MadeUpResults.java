package org.tutti.lab.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.lab.results.Contender.Kind;

/** Made-up results, with a limit of 10 seconds. A formula's name is also its hash. */
public final class MadeUpResults {
  public static final double TIMEOUT = 10;
  public static final Environment MACHINE =
      new Environment("1.0", "b", "JVM", "-Xmx1g", "OS", "CPU", 2, 1L << 30);
  public static final String HOSTILE = "=<img src=x onerror=alert(1)>\"'); DROP TABLE run;--&amp;";

  private final List<Instance> formulas = new ArrayList<>();
  private final Map<String, Contender> contenders = new LinkedHashMap<>();
  private final List<BenchRun> runs = new ArrayList<>();

  /** Formulas whose name starts with "u" are unsatisfiable. */
  public MadeUpResults(String... names) {
    for (String name : names) {
      formulas.add(formula(name));
    }
  }

  public static Instance formula(String name) {
    return new Instance(name, name, "/" + name, 1, 1);
  }

  public static Contender member(String name) {
    return new Contender(name, Kind.MEMBER, name, 1, false, false, false, "member " + name);
  }

  public static Contender portfolio(String name, int threads, boolean sharing) {
    return new Contender(name, Kind.PORTFOLIO, "p", threads, sharing, false, false, name);
  }

  public static BenchRun run(
      Trial trial, Finding finding, double seconds, MemberCounts... members) {
    String winner = members.length == 0 ? null : members[0].name();
    return new BenchRun(
        trial,
        MACHINE,
        "2030-01-02T03:04:05Z",
        seconds,
        ResourceUse.UNKNOWN,
        0,
        finding,
        winner,
        List.of(members));
  }

  /** Adds a run on each of the first formulas with seed 0. The limit or more is a timeout. */
  public MadeUpResults times(Contender contender, double... seconds) {
    for (int index = 0; index < seconds.length; index++) {
      add(contender, index, 0, seconds[index]);
    }
    return this;
  }

  /** The first of the members is the winner. */
  public MadeUpResults add(
      Contender contender, int formula, long seed, double seconds, MemberCounts... members) {
    boolean unsat = formulas.get(formula).name().startsWith("u");
    Finding answer = unsat ? Finding.of(BenchOutcome.UNSAT) : Finding.checkedModel();
    Finding finding = seconds >= TIMEOUT ? Finding.of(BenchOutcome.TIMEOUT) : answer;
    return add(contender, run(trial(contender, formula, seed), finding, seconds, members));
  }

  public MadeUpResults claim(Contender contender, int formula, Finding finding) {
    return add(contender, run(trial(contender, formula, 0), finding, 1));
  }

  /** Gives the runs so far this use of the machine. */
  public MadeUpResults using(ResourceUse use) {
    runs.replaceAll(run -> with(run, use));
    return this;
  }

  public static BenchRun with(BenchRun run, ResourceUse use) {
    return new BenchRun(
        run.trial(),
        run.environment(),
        run.started(),
        run.seconds(),
        use,
        run.exitCode(),
        run.finding(),
        run.winner(),
        run.members());
  }

  public Results results() {
    return new Results(TIMEOUT, formulas, List.copyOf(contenders.values()), runs);
  }

  private MadeUpResults add(Contender contender, BenchRun run) {
    contenders.put(contender.name(), contender);
    runs.add(run);
    return this;
  }

  private Trial trial(Contender contender, int formula, long seed) {
    return new Trial(formulas.get(formula).sha256(), contender.name(), seed);
  }
}
