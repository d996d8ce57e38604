package org.tutti.core.retention.predictor;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.forest.Features;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/**
 * The features of the clauses that analysis has resolved. It finds them afterwards, as the reasons
 * of the variables seen on the conflict level, so that analysis itself records nothing.
 */
final class AntecedentFeatures {
  private final Trail trail;
  private final ClauseArena arena;
  private final Counters counters;
  private final int birthWord;
  private int count;
  private int binaries;
  private int learned;
  private long literals;
  private long glues;
  private int highestGlue;
  private long ages;
  private int youngest;

  AntecedentFeatures(Counters counters, Trail trail, ClauseArena arena, int birthWord) {
    this.trail = trail;
    this.arena = arena;
    this.counters = counters;
    this.birthWord = birthWord;
  }

  void onStored(int clause) {
    arena.setExtra(clause, birthWord, now());
  }

  void measure(int conflict, Lemma lemma, float[] vector) {
    reset();
    add(conflict);
    int level = trail.level();
    int uip = variable(lemma.literals().get(0));
    int[] seen = lemma.seen().items();
    for (int index = lemma.seen().size() - 1; index >= 0; index--) {
      int literal = positive(seen[index]);
      if (trail.levelOf(literal) == level && seen[index] != uip) {
        add(trail.reasonOf(literal));
      }
    }
    write(vector);
  }

  private void reset() {
    count = 0;
    binaries = 0;
    learned = 0;
    literals = 0;
    glues = 0;
    highestGlue = 0;
    ages = 0;
    youngest = Integer.MAX_VALUE;
  }

  private void add(int clause) {
    count++;
    int kind = Kinds.of(arena, clause);
    if (kind == Kinds.BINARY) {
      binaries++;
      return;
    }
    literals += arena.size(clause);
    if (kind == Kinds.LEARNED) {
      learned++;
      int glue = arena.lbd(clause);
      glues += glue;
      highestGlue = Math.max(highestGlue, glue);
      int age = (now() - arena.extra(clause, birthWord)) & Integer.MAX_VALUE;
      ages += age;
      youngest = Math.min(youngest, age);
    }
  }

  private void write(float[] vector) {
    float each = 1f / count;
    float eachLearned = 1f / Math.max(1, learned);
    vector[Features.RESOLUTIONS] = count - 1;
    vector[Features.ANTECEDENT_KINDS + Kinds.BINARY] = binaries * each;
    vector[Features.ANTECEDENT_KINDS + Kinds.INPUT] = (count - binaries - learned) * each;
    vector[Features.ANTECEDENT_KINDS + Kinds.LEARNED] = learned * each;
    vector[Features.ANTECEDENT_SIZE] = (float) (literals + 2L * binaries) * each;
    vector[Features.ANTECEDENT_GLUE] = (float) glues * eachLearned;
    vector[Features.ANTECEDENT_GLUE_MAX] = highestGlue;
    vector[Features.ANTECEDENT_AGE] = (float) ages * eachLearned;
    vector[Features.ANTECEDENT_AGE_MIN] = learned == 0 ? 0 : youngest;
  }

  /** The conflicts so far, wrapped to fit a word. */
  private int now() {
    return (int) counters.conflicts & Integer.MAX_VALUE;
  }
}
