package org.tutti.sat4j;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.VarMapper;

/** What Sat4j's callers get back for a constraint: a description, and no way to remove it. */
final class Constraint implements IConstr {
  private final int[] literals;
  private final String ending;

  /** Takes over DIMACS literals, and the text that follows them in a dump. */
  Constraint(int[] literals, String ending) {
    this.literals = literals;
    this.ending = ending;
  }

  @Override
  public boolean learnt() {
    return false;
  }

  @Override
  public int size() {
    return literals.length;
  }

  /** Returns a literal in Sat4j's internal form, as its own constraints do. */
  @Override
  public int get(int index) {
    return LiteralsUtils.toInternal(literals[index]);
  }

  @Override
  public double getActivity() {
    return 0;
  }

  @Override
  public boolean canBePropagatedMultipleTimes() {
    return false;
  }

  @Override
  public String dump() {
    return toString(Integer::toString);
  }

  @Override
  public String toString(VarMapper mapper) {
    return Arrays.stream(literals).mapToObj(mapper::map).collect(Collectors.joining(" ", "", " "))
        + ending;
  }

  @Override
  public String toString() {
    return dump();
  }
}
