package org.tutti.kodkod;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kodkod.engine.satlab.Clause;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.util.ints.IntBitSet;
import kodkod.util.ints.IntIterator;
import kodkod.util.ints.IntSet;
import kodkod.util.ints.IntTreeSet;
import kodkod.util.ints.Ints;

/** A core in the shape of a trace: the axioms, then the empty clause, derived from the core. */
final class CoreTrace implements ResolutionTrace {
  private final List<int[]> axioms;
  private final IntSet core;
  private final int conflict;

  CoreTrace(List<int[]> axioms, IntSet core) {
    this.axioms = List.copyOf(axioms);
    this.core = Ints.unmodifiableIntSet(core);
    conflict = axioms.size();
  }

  static int highestVariable(int[] literals) {
    return Arrays.stream(literals).map(Math::abs).max().orElse(0);
  }

  @Override
  public int size() {
    return conflict + 1;
  }

  @Override
  public Clause get(int index) {
    return Objects.checkIndex(index, size()) == conflict
        ? new TracedClause(new int[0], core)
        : new TracedClause(axioms.get(index), Ints.EMPTY_SET);
  }

  @Override
  public Iterator<Clause> iterator() {
    return IntStream.range(0, size()).mapToObj(this::get).iterator();
  }

  @Override
  public Iterator<Clause> iterator(IntSet indices) {
    return Arrays.stream(indices.toArray()).mapToObj(this::get).iterator();
  }

  @Override
  public Iterator<Clause> reverseIterator(IntSet indices) {
    int[] rising = indices.toArray();
    return IntStream.rangeClosed(1, rising.length)
        .mapToObj(back -> get(rising[rising.length - back]))
        .iterator();
  }

  @Override
  public IntSet core() {
    return core;
  }

  @Override
  public IntSet axioms() {
    return Ints.rangeSet(Ints.range(0, conflict - 1));
  }

  @Override
  public IntSet resolvents() {
    return Ints.singleton(conflict);
  }

  @Override
  public IntSet reachable(IntSet indices) {
    return union(indices, indices.contains(conflict) ? core : Ints.EMPTY_SET);
  }

  @Override
  public IntSet backwardReachable(IntSet indices) {
    boolean touchesCore = Arrays.stream(indices.toArray()).anyMatch(core::contains);
    return union(indices, touchesCore ? resolvents() : Ints.EMPTY_SET);
  }

  @Override
  public IntSet learnable(IntSet indices) {
    return directlyLearnable(indices);
  }

  @Override
  public IntSet directlyLearnable(IntSet indices) {
    return union(indices, indices.containsAll(core) ? resolvents() : Ints.EMPTY_SET);
  }

  private IntSet union(IntSet first, IntSet second) {
    IntSet union = new IntBitSet(size());
    union.addAll(first);
    union.addAll(second);
    return union;
  }

  private final class TracedClause extends Clause {
    private final int[] literals;
    private final IntSet antecedents;

    TracedClause(int[] literals, IntSet antecedents) {
      this.literals = literals;
      this.antecedents = antecedents;
    }

    @Override
    public int size() {
      return literals.length;
    }

    @Override
    public IntIterator literals() {
      IntSet set = new IntTreeSet();
      Arrays.stream(literals).forEach(set::add);
      return set.iterator();
    }

    @Override
    public int maxVariable() {
      return highestVariable(literals);
    }

    @Override
    public int[] toArray(int[] array) {
      int[] target = array.length < literals.length ? new int[literals.length] : array;
      System.arraycopy(literals, 0, target, 0, literals.length);
      return target;
    }

    @Override
    public int numberOfAntecedents() {
      return antecedents.size();
    }

    @Override
    public Iterator<Clause> antecedents() {
      return iterator(antecedents);
    }
  }
}
