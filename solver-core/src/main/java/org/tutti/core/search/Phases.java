package org.tutti.core.search;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;

/**
 * The values that decisions give. <i>Saved</i> is each variable's last value. <i>Target</i> and
 * <i>best</i> are those of the longest conflict-free trail, since the last rephasing and since the
 * last rephasing to the best (Biere, Fleury 2020).
 */
public final class Phases implements PerVariable {
  /** Entries are this, or one more than the sign of the literal to decide. */
  private static final byte UNSET = 0;

  private final Trail trail;
  private final Variables variables;
  private final int initialSign;
  private byte[] saved = new byte[0];
  private byte[] target = new byte[0];
  private byte[] best = new byte[0];
  private int targetLength;
  private int bestLength;

  /** Makes the tables, which the caller registers with the variables. */
  public Phases(Options options, Variables variables, Trail trail) {
    this.trail = trail;
    this.variables = variables;
    initialSign = options.flag(SolverOptions.INITIAL_PHASE) ? 0 : 1;
  }

  int initialLiteral(int variable) {
    return positive(variable) | initialSign;
  }

  int savedLiteral(int variable) {
    int phase = saved[variable];
    return phase == UNSET ? initialLiteral(variable) : positive(variable) | (phase - 1);
  }

  int targetLiteral(int variable) {
    int phase = target[variable];
    return phase == UNSET ? savedLiteral(variable) : positive(variable) | (phase - 1);
  }

  void save(int literal) {
    saved[variable(literal)] = phaseOf(literal);
  }

  void save(int[] literals, int from, int to) {
    copy(literals, from, to, saved);
  }

  /** Hears that the first literals of the trail propagate without a conflict. */
  void onConsistentPrefix(int length) {
    if (length > targetLength) {
      targetLength = length;
      copy(trail.literals(), trail.fixedCount(), length, target);
    }
    if (length > bestLength) {
      bestLength = length;
      copy(trail.literals(), trail.fixedCount(), length, best);
    }
  }

  void saveInitial(boolean inverted) {
    Arrays.fill(saved, phaseOf(inverted ? 1 - initialSign : initialSign));
  }

  void saveBest() {
    for (int variable = 0; variable < variables.count(); variable++) {
      if (best[variable] != UNSET) {
        saved[variable] = best[variable];
      }
    }
    bestLength = 0;
  }

  void resetTarget() {
    System.arraycopy(saved, 0, target, 0, saved.length);
    targetLength = 0;
  }

  private static void copy(int[] literals, int from, int to, byte[] phases) {
    for (int position = from; position < to; position++) {
      phases[variable(literals[position])] = phaseOf(literals[position]);
    }
  }

  private static byte phaseOf(int literal) {
    return (byte) (sign(literal) + 1);
  }

  @Override
  public void reserve(int capacity) {
    saved = Arrays.copyOf(saved, capacity);
    target = Arrays.copyOf(target, capacity);
    best = Arrays.copyOf(best, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    renumbering.apply(saved);
    renumbering.apply(target);
    renumbering.apply(best);
    int dropped = variables.count() - renumbering.remaining();
    targetLength = Math.max(0, targetLength - dropped);
    bestLength = Math.max(0, bestLength - dropped);
  }
}
