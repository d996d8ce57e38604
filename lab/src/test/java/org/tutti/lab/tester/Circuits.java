package org.tutti.lab.tester;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Random circuits of AND, XOR and if-then-else gates. */
final class Circuits {
  private enum Kind {
    AND,
    WIDE_AND,
    XOR,
    IF_THEN_ELSE
  }

  /** A gate on three earlier wires, numbered from 1 and negative where inverted. */
  private record Gate(Kind kind, int first, int second, int third) {}

  private final Draft draft;

  Circuits(Draft draft) {
    this.draft = draft;
  }

  /** Adds a circuit under random constraints. */
  void addConstrained() {
    int[] inputs = draft.newVariables(draft.between(20, 70));
    int[] wires = encode(inputs, design(inputs.length, draft.between(10, 70)), 0);
    draft.addRandomClauses(wires, 3, draft.between(32, 44) / 10.0 * inputs.length / wires.length);
  }

  /**
   * Adds the claim that two like circuits differ. Mostly one gate is changed, which may not show.
   */
  void addMiter() {
    int[] inputs = draft.newVariables(draft.between(4, 12));
    List<Gate> gates = design(inputs.length, draft.between(8, 45));
    int[] left = encode(inputs, gates, 0);
    if (draft.chance(0.75)) {
      int changed = draft.between(0, gates.size() - 1);
      gates.set(changed, randomGate(inputs.length + changed));
    }
    int[] right = encode(inputs, gates, draft.between(0, 3) / 6.0);
    int[] differences = new int[draft.between(1, 5)];
    for (int index = 0; index < differences.length; index++) {
      int output = left.length - 1 - index;
      differences[index] = draft.xor(left[output], right[output]);
    }
    draft.add(differences);
  }

  private List<Gate> design(int inputs, int size) {
    List<Gate> gates = new ArrayList<>();
    while (gates.size() < size) {
      gates.add(randomGate(inputs + gates.size()));
    }
    return gates;
  }

  private Gate randomGate(int wires) {
    Kind kind = Kind.values()[draft.between(0, Kind.values().length - 1)];
    // One input is recent, so that the circuit is deep and its last gates depend on most others.
    int recent = draft.eitherSign(draft.between(Math.max(1, wires - 3), wires));
    return new Gate(kind, recent, anyWire(wires), anyWire(wires));
  }

  private int anyWire(int wires) {
    return draft.eitherSign(draft.between(1, wires));
  }

  /** Returns each wire's literal. That share of the gates is built in another way. */
  private int[] encode(int[] inputs, List<Gate> gates, double rewrittenShare) {
    int[] wires = Arrays.copyOf(inputs, inputs.length + gates.size());
    int next = inputs.length;
    for (Gate gate : gates) {
      int first = literal(wires, gate.first());
      int second = literal(wires, gate.second());
      int third = literal(wires, gate.third());
      wires[next++] =
          draft.chance(rewrittenShare)
              ? rewritten(gate.kind(), first, second, third)
              : plain(gate.kind(), first, second, third);
    }
    return wires;
  }

  private int plain(Kind kind, int first, int second, int third) {
    return switch (kind) {
      case AND -> draft.and(first, second);
      case WIDE_AND -> draft.and(first, second, third);
      case XOR -> draft.xor(first, second);
      case IF_THEN_ELSE -> draft.ifThenElse(first, second, third);
    };
  }

  private int rewritten(Kind kind, int first, int second, int third) {
    return switch (kind) {
      case AND -> draft.ifThenElse(first, second, first);
      case WIDE_AND -> draft.and(draft.and(third, second), first);
      case XOR -> draft.chance(0.5) ? -draft.xor(-second, first) : select(first, -second, second);
      case IF_THEN_ELSE ->
          draft.chance(0.5)
              ? -draft.ifThenElse(-first, -third, -second)
              : select(first, second, third);
    };
  }

  private int select(int condition, int then, int otherwise) {
    return -draft.and(-draft.and(condition, then), -draft.and(-condition, otherwise));
  }

  private static int literal(int[] wires, int wire) {
    return Integer.signum(wire) * wires[Math.abs(wire) - 1];
  }
}
