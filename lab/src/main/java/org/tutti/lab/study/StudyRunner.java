package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.tutti.core.link.StopSignal;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;

/** Makes those runs of a plan that a file lacks, one at a time. */
public final class StudyRunner {
  /** Hears of each run once it is stored. */
  public interface Listener {
    void finished(String description, double secondsLeft);
  }

  private final StudyFile file;
  private final Plan plan;
  private final Environment environment;
  private final Map<Instance, List<Plan.Job>> missing = new LinkedHashMap<>();
  private int runsLeft;
  private boolean reusesOtherBuild;

  public StudyRunner(StudyFile file, Plan plan, Environment environment) throws IOException {
    this.file = file;
    this.plan = plan;
    this.environment = environment;
    for (Plan.Job job : plan.jobs()) {
      StudyRun earlier = file.find(plan, job);
      if (earlier == null) {
        missing.computeIfAbsent(job.formula(), formula -> new ArrayList<>()).add(job);
        runsLeft++;
      } else {
        reusesOtherBuild |= !earlier.build().equals(environment.build());
      }
    }
  }

  public int runs() {
    return plan.jobs().size();
  }

  public int runsLeft() {
    return runsLeft;
  }

  public boolean reusesOtherBuild() {
    return reusesOtherBuild;
  }

  /** Returns false if it was stopped, which loses only the run in hand. Call it once. */
  public boolean run(StopSignal stop, Listener listener) throws IOException {
    long start = System.nanoTime();
    int made = 0;
    try {
      for (Map.Entry<Instance, List<Plan.Job>> formula : missing.entrySet()) {
        StudiedFormula subject =
            new StudiedFormula(FormulaSet.reread(formula.getKey()), plan, stop);
        for (Plan.Job job : formula.getValue()) {
          String description = run(subject, job);
          made++;
          runsLeft--;
          double secondsEach = (double) (System.nanoTime() - start) / 1e9 / made;
          listener.finished(description, secondsEach * runsLeft);
        }
      }
      return true;
    } catch (CancellationException stopped) {
      return false;
    }
  }

  /** Returns the plan's runs, none of which may be left. They are valid while the file is open. */
  public StudyResults findings() throws IOException {
    List<StudyRun> runs = new ArrayList<>();
    for (Plan.Job job : plan.jobs()) {
      runs.add(Objects.requireNonNull(file.find(plan, job)));
    }
    return new StudyResults(plan, runs, file.database());
  }

  private String run(StudiedFormula subject, Plan.Job job) throws IOException {
    StudyVariant variant = job.variant();
    Recorder recorder = plan.study().newRecorder(subject, variant);
    StudiedFormula.Ending ending =
        subject.solve(variant.options(), plan.seed(), recorder.exchange(), recorder);
    String remark = recorder.conclude(ending.status());
    file.add(plan, job, ending, recorder, environment);
    return job.formula().name()
        + ", "
        + job.member()
        + (variant.name().equals(StudyVariant.OWN) ? "" : " (" + variant.name() + ")")
        + ": "
        + Numbers.count(ending.counters().getOrDefault("conflicts", 0L), "conflict")
        + (remark.isEmpty() ? "" : "; " + remark);
  }
}
