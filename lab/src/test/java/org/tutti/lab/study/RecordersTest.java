package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Links;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.analyze.StructureAnalysis;
import org.tutti.lab.store.Database;
import org.tutti.lab.store.Schema;

/** Each recorder on a few events, whose rows follow from the definitions. */
class RecordersTest {
  /** Two triangles with the edge 3-4 between them. Only 3 and 4 are bridges, and central. */
  private static final Formula BARBELL =
      Formula.of(
          new int[] {1, 2, 3},
          new int[] {3, 4},
          new int[] {4, 5, 6},
          new int[] {1, 2, -3},
          new int[] {-4, 5, 6});

  private final StructureAnalysis analysis = StructureAnalysis.fromSources(BARBELL, 6);
  private final State state =
      State.create(SolverOptions.TABLE.defaults().with("glue-lbd", "2"), 0, Links.NONE, 0);
  private final Path folder;

  RecordersTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void aConflictIsChargedToTheKindThatTheLatestDecisionHadThen() throws IOException {
    Recorder recorder = start(new GlueRecorder());
    decide(recorder, 1);
    learn(recorder, 2, 1, 2);
    learn(recorder, 3, 3, 4, 5);
    decide(recorder, 3);
    decide(recorder, 2);
    learn(recorder, 4, 3, 4, 5, 6);

    assertThat(rows(recorder, "glue", "SELECT * FROM glue"))
        .containsExactly(List.of(1., 6., 2., 1., 1., 1., 1., 4., 2., 2., 2., 5.));
  }

  @Test
  void decisionsAreCountedByFamilyInPeriodsThatDouble() throws IOException {
    Recorder recorder = start(new DecisionRecorder(analysis, 6));
    for (int decision = 0; decision < 230; decision++) {
      decide(recorder, decision < 120 ? 3 : 1);
    }

    String sql =
        """
        SELECT until_decision, decisions FROM decision_period WHERE family = 'bridge'
        UNION ALL SELECT variable, decisions FROM variable WHERE decisions > 0""";
    assertThat(rows(recorder, "decisions", sql))
        .containsExactly(
            List.of(100., 100.),
            List.of(200., 20.),
            List.of(400., 0.),
            List.of(1., 110.),
            List.of(3., 120.));
  }

  @Test
  void aClauseIsCreditedWithItsImplicationsAndAnalyses() throws IOException {
    Recorder recorder = start(new UseRecorder(analysis.centrality(), null));
    state.counters().conflicts = 10;
    int clause = store(recorder, 1, 3, 4);
    state.trail().decide(state.names().internal(-1));
    state.trail().assign(state.names().internal(3), 1, clause);
    state.counters().conflicts = 110;
    state.arena().setLbd(clause, 2);
    recorder.onUse(clause);
    recorder.onUse(clause);
    state.trail().backtrack(0);
    recorder.onUnassign(state.trail().literals(), 0, 2);

    String sql =
        "SELECT size, first_lbd, lbd, age, propagations, analyses, centrality, activity FROM clause";
    List<Double> row = rows(recorder, "clauses", sql).get(0);
    assertThat(row).startsWith(3., 3., 2., 100., 1., 2.);
    assertThat(row.get(6)).isCloseTo((0 + 0.6 + 0.6) / 3, within(1e-6));
    assertThat(row.get(7)).isCloseTo(2 + Math.pow(0.999, 100), within(1e-9));
  }

  @Test
  void aLocalClauseCountsAtEachAgeUntilItIsPromotedOrRemoved() throws IOException {
    Recorder recorder = start(new UseRecorder(analysis.centrality(), null));
    int promoted = store(recorder, 1, 3, 4);
    int removed = store(recorder, 1, 2, 5);
    state.counters().conflicts = 4;
    recorder.onUse(removed);
    state.clauses().remove(removed);
    int kept = store(recorder, 2, 5, 6);
    state.counters().conflicts = 13;
    state.arena().setLbd(promoted, 2);
    List.of(promoted, promoted, kept).forEach(recorder::onUse);
    state.counters().conflicts = 28;

    assertThat(
            rows(
                recorder,
                "clauses",
                "SELECT until_age, clause_conflicts, analyses FROM use_by_age"))
        .containsExactly(
            List.of(10., 10. + 5 + 10, 2.), List.of(20., 4. + 10, 1.), List.of(40., 5., 0.));
  }

  @Test
  void aRoundOfDeletionIsJudgedByWhatItLeaves() throws IOException {
    Recorder recorder = start(new DeletionRecorder(analysis.centrality(), 1000));
    int kept = store(recorder, 1, 2, 5, 6);
    int victim = store(recorder, 1, 3, 4);
    int usedOnce = store(recorder, 2, 5, 6);
    List.of(kept, kept, victim, victim, usedOnce).forEach(recorder::onUse);
    state.clauses().remove(victim);
    state.counters().reducedClauses++;
    recorder.onDeletionRound();
    recorder.onDeletionRound();

    String sql =
        "SELECT local, local_size_sum, recently_used, recently_used_kept FROM stock, deletion";
    assertThat(rows(recorder, "clauses", sql)).containsExactly(List.of(2., 7., 2., 1.));
  }

  private Recorder start(Recorder recorder) {
    recorder.onStart(state, clause -> state.arena().lbd(clause) > 2 ? Tier.LOCAL : Tier.CORE);
    state.names().adopt(BARBELL);
    new Collector(state.assignment(), state.database(), state.clock()).attach();
    return recorder;
  }

  private void decide(Recorder recorder, int name) {
    state.counters().decisions++;
    recorder.onDecision(state.names().internal(name));
  }

  private void learn(Recorder recorder, int lbd, int... names) {
    Lemma lemma = new Lemma();
    push(names, lemma.literals());
    recorder.onConflict(0);
    recorder.onLearned(lemma, lbd);
  }

  private int store(Recorder recorder, int... names) {
    IntStack literals = new IntStack();
    push(names, literals);

    int clause = state.clauses().storeLearned(literals, 3);
    recorder.onStored(clause);
    return clause;
  }

  private void push(int[] names, IntStack literals) {
    for (int name : names) {
      literals.push(state.names().internal(name));
    }
  }

  private List<List<Double>> rows(Recorder recorder, String study, String sql) throws IOException {
    Schema schema = new Schema("a test", 1, 1, Studies.named(study).tables());
    try (Database database = Database.openOrCreate(folder.resolve("rows.db"), schema)) {
      database.execute("CREATE TABLE run (id INTEGER PRIMARY KEY)");
      database.execute("INSERT INTO run VALUES (1)");
      recorder.save(database, 1);
      return database.query(
          sql,
          row -> {
            List<Double> values = new ArrayList<>();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
              values.add(row.getDouble(column));
            }
            return values;
          });
    }
  }
}
