package org.tutti.reasoning.symmetry;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.ProofLines;

/**
 * Proves in DRAT that one literal may be preferred to another that a symmetry maps it to (after
 * Heule, Hunt, Wetzler 2015).
 *
 * <p>Each moved variable gets a shadow, which takes the value of its image if the preference is
 * violated and its own otherwise. The shadows satisfy the clauses and the preference. The variables
 * are then freed and defined as their shadows, so that nothing fresh is left in the proof.
 */
final class SwapProof {
  private final ProofLines proof;
  private final Permutation symmetry;
  private final int preferred;
  private final int other;

  /** True if the preference is violated. Later it only keeps the preference from being a unit. */
  private final int swap;

  private final List<int[]> touched = new ArrayList<>();

  private SwapProof(ProofLines proof, Permutation symmetry, int preferred) {
    this.proof = proof;
    this.symmetry = symmetry;
    this.preferred = preferred;
    other = symmetry.apply(preferred);
    swap = proof.fresh(0);
  }

  /**
   * Adds the clause "preferred, or not its image" to the proof.
   *
   * @param earlier the literals to which the same one has been preferred since the clauses settled
   */
  static void write(
      ProofLines proof, ClauseSet clauses, Permutation symmetry, int preferred, IntStack earlier) {
    SwapProof step = new SwapProof(proof, symmetry, preferred);
    BitSet touched = symmetry.touched(clauses);
    for (int clause = touched.nextSetBit(0); clause >= 0; clause = touched.nextSetBit(clause + 1)) {
      step.touched.add(clauses.copy(clause));
    }
    for (int index = 0; index < earlier.size(); index++) {
      step.touched.add(new int[] {preferred, not(earlier.get(index))});
    }
    step.moveToShadows();
    step.moveBack();
  }

  static int[] preference(int preferred, int other) {
    return other == not(preferred) ? new int[] {preferred} : new int[] {preferred, not(other)};
  }

  private void moveToShadows() {
    writeSwap(true);
    writeShadows(true);
    for (int[] clause : touched) {
      int[] shadow = shadow(clause);
      proof.add(with(shadow, swap));
      proof.add(shadow);
      proof.delete(with(shadow, swap));
    }
    writeHalves(true, shadow(preference(preferred, other)));
    for (int[] clause : touched) {
      proof.delete(clause);
    }
    writeShadows(false);
    writeSwap(false);
  }

  private void moveBack() {
    int[] preference = preference(preferred, other);
    writeCopies(true);
    for (int[] clause : touched) {
      proof.add(clause);
      proof.delete(shadow(clause));
    }
    writeHalves(true, preference);
    writeHalves(false, shadow(preference));
    writeCopies(false);
    proof.add(preference);
    writeHalves(false, preference);
  }

  private void writeSwap(boolean adds) {
    proof.write(adds, not(swap), not(preferred));
    if (other == not(preferred)) {
      proof.write(adds, swap, preferred);
    } else {
      proof.write(adds, not(swap), other);
      proof.write(adds, swap, preferred, not(other));
    }
  }

  private void writeShadows(boolean adds) {
    for (int index = 0; index < symmetry.moved().size(); index++) {
      int literal = positive(symmetry.moved().get(index));
      for (int signed = literal; signed <= not(literal); signed++) {
        proof.write(adds, shadow(signed), not(swap), not(symmetry.apply(signed)));
        proof.write(adds, shadow(signed), swap, not(signed));
      }
    }
  }

  private void writeCopies(boolean adds) {
    for (int index = 0; index < symmetry.moved().size(); index++) {
      int literal = positive(symmetry.moved().get(index));
      proof.write(adds, literal, not(shadow(literal)));
      proof.write(adds, not(literal), shadow(literal));
    }
  }

  /** A unit would fix shadows for good, so the preference travels as two longer clauses. */
  private void writeHalves(boolean adds, int[] clause) {
    proof.write(adds, with(clause, swap));
    proof.write(adds, with(clause, not(swap)));
  }

  private int[] shadow(int[] clause) {
    int[] shadow = new int[clause.length];
    for (int index = 0; index < clause.length; index++) {
      shadow[index] = shadow(clause[index]);
    }
    return shadow;
  }

  private int shadow(int literal) {
    boolean moved = symmetry.apply(literal) != literal;
    return moved ? proof.fresh(variable(literal)) ^ sign(literal) : literal;
  }

  private static int[] with(int[] clause, int literal) {
    int[] longer = Arrays.copyOf(clause, clause.length + 1);
    longer[clause.length] = literal;
    return longer;
  }
}
