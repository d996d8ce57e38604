package org.tutti.lab.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Spelling;
import org.tutti.formats.formula.InputException;

/** The contents of a results file, or a part of them. Lists are in the order of their entry. */
public final class Results {
  private final double timeout;
  private final Map<String, Instance> formulas = new LinkedHashMap<>();
  private final Map<String, Contender> contenders = new LinkedHashMap<>();
  private final Map<Trial, BenchRun> runs = new LinkedHashMap<>();
  private final Answers answers;

  public Results(
      double timeout, List<Instance> formulas, List<Contender> contenders, List<BenchRun> runs) {
    this(timeout, formulas, contenders, runs, new Answers());
    runs.forEach(answers::add);
  }

  private Results(
      double timeout,
      List<Instance> formulas,
      List<Contender> contenders,
      List<BenchRun> runs,
      Answers answers) {
    this.timeout = timeout;
    this.answers = answers;
    formulas.forEach(formula -> this.formulas.put(formula.sha256(), formula));
    contenders.forEach(contender -> this.contenders.put(contender.name(), contender));
    runs.forEach(run -> this.runs.put(run.trial(), run));
  }

  /** Returns the part with these runs. What the others say about the answers still counts. */
  public Results only(Predicate<Trial> wanted) {
    List<BenchRun> kept = runs.values().stream().filter(run -> wanted.test(run.trial())).toList();
    Results part = new Results(timeout, formulas(), contenders(), kept, answers);
    part.formulas.keySet().retainAll(kept.stream().map(run -> run.trial().formula()).toList());
    part.contenders.keySet().retainAll(kept.stream().map(run -> run.trial().contender()).toList());
    return part;
  }

  /** Returns the limit on a run in seconds. */
  public double timeout() {
    return timeout;
  }

  public List<Instance> formulas() {
    return List.copyOf(formulas.values());
  }

  public List<Contender> contenders() {
    return List.copyOf(contenders.values());
  }

  public List<BenchRun> runs() {
    return List.copyOf(runs.values());
  }

  public List<BenchRun> runsOf(Contender contender) {
    return runs.values().stream()
        .filter(run -> run.trial().contender().equals(contender.name()))
        .toList();
  }

  public List<Environment> environments() {
    return runs.values().stream().map(BenchRun::environment).distinct().toList();
  }

  public Answers answers() {
    return answers;
  }

  public @Nullable BenchRun run(Trial trial) {
    return runs.get(trial);
  }

  public Instance formulaOf(BenchRun run) {
    return Objects.requireNonNull(formulas.get(run.trial().formula()));
  }

  public Contender contenderOf(BenchRun run) {
    return Objects.requireNonNull(contenders.get(run.trial().contender()));
  }

  /** Looks up a name that the user gave. */
  public Contender contender(String name) throws InputException {
    Contender contender = contenders.get(name);
    if (contender == null) {
      String hint = Spelling.hint(name, contenders.keySet());
      throw new InputException("no contender is named '" + name + "'" + hint);
    }
    return contender;
  }

  /** Returns a sentence for each wrong answer, and for each formula on which runs disagree. */
  public List<String> alarms() {
    List<@Nullable String> sentences = new ArrayList<>();
    runs.values().forEach(run -> sentences.add(Answers.wrongAnswer(formulaOf(run), run)));
    formulas.values().forEach(formula -> sentences.add(answers.disagreement(formula)));
    List<String> alarms = new ArrayList<>();
    for (String sentence : sentences) {
      if (sentence != null) {
        alarms.add(sentence);
      }
    }
    return alarms;
  }
}
