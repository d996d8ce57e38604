package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.forest.Features;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.lab.store.Database;

/** Keeps the features of a uniform sample of the learned clauses, and labels them by the proof. */
final class UsefulnessRecorder implements Recorder {
  private static final String COLUMNS =
      Features.NAMES.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "));

  /** A feature may be NULL, so that a later release can add a column to an old file. */
  static final List<String> TABLES =
      List.of(
          """
          CREATE TABLE IF NOT EXISTS proof (
            run_id INTEGER PRIMARY KEY REFERENCES run ON DELETE CASCADE,
            learned INTEGER NOT NULL,
            useful INTEGER NOT NULL
          ) STRICT""",
          """
          CREATE TABLE IF NOT EXISTS sample (
            run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
            number INTEGER NOT NULL,
            useful INTEGER NOT NULL,
            %s REAL,
            PRIMARY KEY (run_id, number)
          ) STRICT"""
              .formatted(COLUMNS.replace(",", " REAL,")));

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(long number, int step, float[] features) {}

  private final StudiedFormula subject;
  private final int most;
  private final LabelledProof proof;
  private final SplittableRandom random;
  private final List<Sample> samples = new ArrayList<>();
  private long learned;
  private @Nullable BitSet useful;

  UsefulnessRecorder(StudiedFormula subject, int most) {
    this.subject = subject;
    this.most = most;
    proof = new LabelledProof(subject.formula());
    random = new SplittableRandom(subject.plan().seed());
  }

  @Override
  public void onStart(State state, IntFunction<Tier> tiers) {}

  @Override
  public ProofLog proof() {
    return proof;
  }

  @Override
  public boolean wantsFeatures() {
    return true;
  }

  /** Samples by reservoir, since the number of clauses is not known beforehand. */
  @Override
  public void onFeatures(float[] vector) {
    int step = proof.expectLearned();
    long slot = random.nextLong(++learned);
    if (samples.size() < most) {
      samples.add(new Sample(learned, step, vector.clone()));
    } else if (slot < most) {
      samples.set((int) slot, new Sample(learned, step, vector.clone()));
    }
  }

  @Override
  public String conclude(Satisfiability status) throws IOException {
    if (status != Satisfiability.UNSATISFIABLE) {
      return "skipped, as it is "
          + UsefulnessStudy.reasonToSkip(status == Satisfiability.SATISFIABLE);
    }
    useful = proof.usefulSteps(subject.stop());
    return "";
  }

  @Override
  public void save(Database database, long run) throws IOException {
    BitSet labels = useful;
    if (labels == null) {
      return;
    }
    database.execute("INSERT INTO proof VALUES (?, ?, ?)", run, learned, labels.cardinality());
    database.executeEach(
        "INSERT INTO sample (run_id, number, useful, %s) VALUES (?, ?, ?%s)"
            .formatted(COLUMNS, ", ?".repeat(Features.NAMES.size())),
        samples,
        sample -> {
          List<Object> row = new ArrayList<>();
          row.addAll(List.of(run, sample.number(), labels.get(sample.step()) ? 1 : 0));
          for (float value : sample.features()) {
            row.add((double) value);
          }
          return row;
        });
  }
}
