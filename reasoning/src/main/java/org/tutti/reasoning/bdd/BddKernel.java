package org.tutti.reasoning.bdd;

import static org.tutti.core.state.Literals.not;
import static org.tutti.reasoning.bdd.Diagram.FALSE;
import static org.tutti.reasoning.bdd.Diagram.FIRST_NODE;
import static org.tutti.reasoning.bdd.Diagram.NODE_BITS;
import static org.tutti.reasoning.bdd.Diagram.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ProofLines;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;

/**
 * Proves constraints in DRAT through their decision diagrams (after Bryant's TBUDDY, 2022).
 *
 * <p>Checkers take time for every variable at each RAT step, so the nodes' variables are used
 * again. That needs them unassigned, and a checker never forgets a unit. Every fact is therefore
 * stated under a guard, a variable that is true in every model but that propagation cannot see to
 * be.
 */
public final class BddKernel {
  private static final int TICKS_PER_LINE = 4;

  private final ProofLines proof;
  private final TickBudget budget;
  private final int guard;
  private final int witness;
  private final Fact truth = new Fact(Diagram.alwaysTrue());
  private final IntStack freeNames = new IntStack();
  private final IntStack line = new IntStack();
  private final IntStack path = new IntStack();
  private final boolean rehearsal;
  private int names;

  private BddKernel(ProofLines proof, TickBudget budget) {
    this.proof = proof;
    this.budget = budget;
    rehearsal = !proof.isWritten();
    guard = proof.fresh(names++);
    witness = proof.fresh(names++);
  }

  /**
   * Adds clauses to the formula. If there is a proof, the script first has to {@link #conclude}
   * each and to {@link #release} its facts. It runs twice: once only to learn its size.
   *
   * @return false, with nothing added, if the proof would be too large or the solve was stopped
   */
  public static boolean establish(
      WorkingFormula work, TickBudget budget, List<int[]> clauses, Consumer<BddKernel> script) {
    ProofLines proof = work.proof();
    try {
      if (proof.isWritten()) {
        script.accept(new BddKernel(proof.rehearsal(), budget));
      }
      if (!work.open()) {
        return false;
      }
      if (proof.isWritten()) {
        new BddKernel(proof, budget).run(script, clauses);
      }
    } catch (ProofAbandonedException abandoned) {
      return false;
    }
    for (int[] clause : clauses) {
      work.addProved(clause);
    }
    return true;
  }

  /** Proves a constraint if unit propagation refutes each assignment that violates it. */
  public Fact load(Diagram diagram) {
    Fact fact = define(diagram);
    path.clear();
    loadNode(fact, diagram.root());
    return fact;
  }

  /** Proves any consequence of two facts. */
  public Fact derive(Fact first, Fact second, Diagram consequence) {
    Fact fact = define(consequence);
    Implication implication = new Implication(first, second, fact);
    implication.prove(first.diagram.root(), second.diagram.root(), consequence.root());
    write(true, not(guard), fact.rootName());
    implication.forget();
    return fact;
  }

  /** Proves any consequence of one fact. */
  public Fact derive(Fact premise, Diagram consequence) {
    return derive(premise, truth, consequence);
  }

  /** States a clause that follows from a fact over the same variables. */
  public void conclude(int[] clause) {
    proof.add(guarded(clause));
  }

  /** Deletes a fact and its definitions. */
  public void release(Fact fact) {
    if (fact.diagram.root() >= FIRST_NODE) {
      write(false, not(guard), fact.rootName());
    }
    for (int node = fact.names.length - 1; node >= FIRST_NODE; node--) {
      writeDefinition(false, fact, node);
      freeNames.push(fact.names[node]);
    }
  }

  private void run(Consumer<BddKernel> script, List<int[]> clauses) {
    writeGuard(true);
    script.accept(this);
    for (int[] clause : clauses) {
      proof.add(clause);
      if (clause.length == 0) {
        return;
      }
      proof.delete(guarded(clause));
    }
    writeGuard(false);
  }

  private void writeGuard(boolean adds) {
    proof.write(adds, guard, witness);
    proof.write(adds, guard, not(witness));
  }

  private int[] guarded(int[] clause) {
    int[] guarded = Arrays.copyOf(clause, clause.length + 1);
    guarded[clause.length] = not(guard);
    return guarded;
  }

  private Fact define(Diagram diagram) {
    Fact fact = new Fact(diagram);
    for (int node = FIRST_NODE; node < diagram.size(); node++) {
      fact.names[node] = freeNames.isEmpty() ? proof.fresh(names++) : freeNames.pop();
      writeDefinition(true, fact, node);
    }
    return fact;
  }

  private void writeDefinition(boolean adds, Fact fact, int node) {
    int name = fact.names[node];
    int literal = fact.diagram.literal(node);
    int high = fact.names[fact.diagram.high(node)];
    int low = fact.names[fact.diagram.low(node)];
    write(adds, name, not(literal), not(high));
    write(adds, name, literal, not(low));
    write(adds, not(name), not(literal), high);
    write(adds, not(name), literal, low);
  }

  /**
   * Proves that a node holds unless a literal of the path does. The path into a monotone diagram
   * needs only the literals that were false, which keeps an at-most-one quadratic.
   */
  private void loadNode(Fact fact, int node) {
    if (node < FIRST_NODE) {
      return;
    }
    Diagram diagram = fact.diagram;
    int literal = diagram.literal(node);
    int depth = path.size();
    path.push(literal);
    loadNode(fact, diagram.low(node));
    path.truncate(depth);
    if (!diagram.isMonotone()) {
      path.push(not(literal));
    }
    loadNode(fact, diagram.high(node));
    if (!diagram.isMonotone()) {
      writeOnPath(true, fact, node, depth + 1);
    }
    writeOnPath(true, fact, node, depth);
    if (!diagram.isMonotone()) {
      writeOnPath(false, fact, node, depth + 1);
    }
    writeOnPath(false, fact, diagram.high(node), path.size());
    path.truncate(depth);
    path.push(literal);
    writeOnPath(false, fact, diagram.low(node), depth + 1);
    path.truncate(depth);
  }

  private void writeOnPath(boolean adds, Fact fact, int node, int depth) {
    if (node >= FIRST_NODE) {
      line.clear();
      line.push(fact.names[node]);
      line.push(not(guard));
      line.pushAll(path.items(), 0, depth);
      writeLine(adds);
    }
  }

  private void write(boolean adds, int... literals) {
    line.clear();
    for (int literal : literals) {
      if (literal == Fact.ALWAYS) {
        return;
      }
      if (literal != Fact.NEVER) {
        line.push(literal);
      }
    }
    writeLine(adds);
  }

  private void writeLine(boolean adds) {
    budget.tick(TICKS_PER_LINE);
    if (budget.isStopped() || (rehearsal && proof.isFull())) {
      throw new ProofAbandonedException();
    }
    if (adds) {
      proof.add(line);
    } else {
      proof.delete(line);
    }
  }

  /** The lemmas "this node of the first and that of the second imply that of the third". */
  private final class Implication {
    private final Fact first;
    private final Fact second;
    private final Fact third;
    private final LongHashSet proved = new LongHashSet();
    private final IntStack lemmas = new IntStack();

    Implication(Fact first, Fact second, Fact third) {
      this.first = first;
      this.second = second;
      this.third = third;
    }

    void prove(int left, int right, int result) {
      if (left == FALSE || right == FALSE || result == TRUE) {
        return;
      }
      if (!proved.add(((long) left << NODE_BITS | right) << NODE_BITS | result)) {
        return;
      }
      int level = Math.min(first.diagram.level(left), second.diagram.level(right));
      level = Math.min(level, third.diagram.level(result));
      if (level == Integer.MAX_VALUE) {
        throw new IllegalStateException("a derived constraint does not follow from its premises");
      }
      for (int literal = 2 * level; literal <= 2 * level + 1; literal++) {
        prove(
            first.diagram.given(left, literal),
            second.diagram.given(right, literal),
            third.diagram.given(result, literal));
      }
      int[] lemma = {not(first.names[left]), not(second.names[right]), third.names[result]};
      write(true, 2 * level, lemma[0], lemma[1], lemma[2]);
      write(true, lemma);
      write(false, 2 * level, lemma[0], lemma[1], lemma[2]);
      lemmas.pushAll(lemma, 0, lemma.length);
    }

    void forget() {
      while (!lemmas.isEmpty()) {
        write(false, lemmas.pop(), lemmas.pop(), lemmas.pop());
      }
    }
  }
}
