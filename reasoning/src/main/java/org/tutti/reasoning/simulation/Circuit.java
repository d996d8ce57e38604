package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.SmallFormula;
import org.tutti.core.state.Literals;
import org.tutti.reasoning.base.ClauseSet;

/**
 * Turns a complete {@link DefinedVariables} into a netlist whose checks pass exactly when the
 * computed values satisfy every clause.
 */
final class Circuit {
  private final ClauseSet clauses;
  private final DefinedVariables defined;
  private final Netlist netlist = new Netlist();
  private final SmallFormula rests = new SmallFormula();
  private final IntStack inputs = new IntStack();
  private final int[] operands = new int[Netlist.COLUMNS.length];

  /** By variable. */
  private final int[] wires;

  Circuit(ClauseSet clauses, DefinedVariables defined) {
    assert defined.isComplete();
    this.clauses = clauses;
    this.defined = defined;
    wires = new int[clauses.variableLimit()];
    IntStack order = defined.order();
    for (int index = 0; index < order.size(); index++) {
      int variable = order.get(index);
      int literal = defined.computedLiteral(variable);
      if (literal == Literals.NONE) {
        inputs.push(variable);
        wires[variable] = netlist.input();
        checkAll(positive(variable));
        checkAll(negative(variable));
      } else {
        compute(literal);
      }
    }
    netlist.seal();
  }

  Netlist netlist() {
    return netlist;
  }

  int[] inputVariables() {
    return Arrays.copyOf(inputs.items(), inputs.size());
  }

  /** Returns each variable's wire. It is false for those in no clause. */
  int[] wires() {
    return wires;
  }

  /** The literal's own ready clauses hold by construction. Its negation's may need checks. */
  private void compute(int literal) {
    rests.clear(wires.length);
    boolean whole = defined.addRests(literal, rests);
    int gate = whole && rests.variables() <= operands.length ? fromTable() : fromClauses(literal);
    wires[variable(literal)] = gate ^ sign(literal);
    int forcing = rests.clauses();
    int clause = defined.firstReady(not(literal));
    for (; clause != DefinedVariables.END; clause = defined.nextReady(clause)) {
      boolean fits =
          whole
              && rests.add(
                  clauses.literals(), clauses.start(clause), clauses.end(clause), not(literal));
      if (!fits || !clashesWithFirst(forcing)) {
        netlist.check(anyOf(clause, Literals.NONE));
      }
    }
  }

  /** If so, whatever forces the literal also satisfies the latest clause. */
  private boolean clashesWithFirst(int count) {
    boolean clashes = true;
    for (int clause = 0; clause < count; clause++) {
      clashes &= rests.clash(clause, rests.clauses() - 1);
    }
    return clashes;
  }

  private int fromTable() {
    long table = 0;
    for (int clause = 0; clause < rests.clauses(); clause++) {
      long falsified = -1;
      for (int column = 0; column < rests.variables(); column++) {
        falsified &= (rests.positives(clause) >> column & 1) == 0 ? -1 : ~Netlist.COLUMNS[column];
        falsified &= (rests.negatives(clause) >> column & 1) == 0 ? -1 : Netlist.COLUMNS[column];
      }
      table |= falsified;
    }
    for (int column = 0; column < rests.variables(); column++) {
      operands[column] = wires[rests.variable(column)];
    }
    return netlist.function(table, operands, rests.variables());
  }

  private int fromClauses(int literal) {
    int forced = Netlist.FALSE;
    int clause = defined.firstReady(literal);
    for (; clause != DefinedVariables.END; clause = defined.nextReady(clause)) {
      forced = netlist.or(forced, not(anyOf(clause, literal)));
    }
    return forced;
  }

  private void checkAll(int literal) {
    int clause = defined.firstReady(literal);
    for (; clause != DefinedVariables.END; clause = defined.nextReady(clause)) {
      netlist.check(anyOf(clause, Literals.NONE));
    }
  }

  private int anyOf(int clause, int omitted) {
    int any = Netlist.FALSE;
    for (int index = 0; index < clauses.size(clause); index++) {
      int literal = clauses.literal(clause, index);
      if (literal != omitted) {
        any = netlist.or(any, wires[variable(literal)] ^ sign(literal));
      }
    }
    return any;
  }
}
