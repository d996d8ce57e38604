package org.tutti.portfolio.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;
import org.tutti.portfolio.encoding.Conditional;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.ParityRelation;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.SumBound;

/**
 * Drops from some literals each that the constraints do not need, in linear time. It counts for
 * each constraint how much the kept literals have to spare (Déharbe and others 2013).
 */
public final class PrimeImplicant {
  /** A constraint is safe while a kept literal denies a condition, or its slack is not negative. */
  private static final class Safety {
    int escapes;
    long slack;
  }

  /** What a constraint loses with a literal. */
  private record Use(Safety safety, int escapes, long weight) {
    boolean canGo() {
      return safety.escapes > escapes || safety.slack >= weight;
    }
  }

  private final int[] literals;
  private final IntObjectHashMap<List<Use>> uses = new IntObjectHashMap<>();
  private boolean implies = true;

  /** Starts from literals of distinct variables. */
  public PrimeImplicant(int[] literals) {
    this.literals = literals;
    for (int literal : literals) {
      uses.put(literal, new ArrayList<>());
    }
  }

  public void addClause(int[] clause) {
    add(new Conditional(new SumBound(Sum.of(new int[0]), -1), IntArrays.negated(clause)));
  }

  public void add(Conditional constraint) {
    IntHashSet conditions = new IntHashSet(constraint.conditions());
    if (conditions.anySatisfy(condition -> conditions.contains(-condition))) {
      return;
    }
    Safety safety = new Safety();
    conditions.forEach(condition -> safety.escapes += use(-condition, safety, 1, 0) ? 1 : 0);
    // The relation only matters where the conditions hold, so it takes them for granted.
    if (constraint.relation() instanceof SumBound inequality) {
      safety.slack = slack(inequality, conditions, safety);
    } else {
      safety.slack = slack((ParityRelation) constraint.relation(), conditions, safety);
    }
    implies &= safety.escapes > 0 || safety.slack >= 0;
  }

  /** Returns the literals that are needed, or null if even all of them are not enough. */
  public int @Nullable [] shrink() {
    if (!implies) {
      return null;
    }
    IntArrayList needed = new IntArrayList();
    for (int literal : literals) {
      if (uses.get(literal).stream().allMatch(Use::canGo)) {
        for (Use use : uses.get(literal)) {
          use.safety().escapes -= use.escapes();
          use.safety().slack -= use.weight();
        }
      } else {
        needed.add(literal);
      }
    }
    return needed.toArray();
  }

  private long slack(SumBound inequality, IntHashSet conditions, Safety safety) {
    Sum sum = inequality.sum();
    long worst = sum.most();
    for (int index = 0; index < sum.size(); index++) {
      int literal = sum.literal(index);
      if (conditions.contains(-literal)
          || (!conditions.contains(literal) && use(-literal, safety, 0, sum.weight(index)))) {
        worst -= sum.weight(index);
      }
    }
    return worst > inequality.bound() ? -1 : Math.min(inequality.bound(), sum.most()) - worst;
  }

  private long slack(ParityRelation parity, IntHashSet conditions, Safety safety) {
    int[] open =
        Arrays.stream(parity.variables())
            .filter(variable -> !conditions.contains(variable) && !conditions.contains(-variable))
            .toArray();
    boolean decided = true;
    for (int variable : open) {
      decided &= use(variable, safety, 0, 1) || use(-variable, safety, 0, 1);
    }
    boolean holds =
        parity.holdsIn(
            variable ->
                conditions.contains(variable)
                    || (!conditions.contains(-variable) && uses.containsKey(variable)));
    return decided && holds ? 0 : -1;
  }

  /** Notes what a constraint has of a literal, and returns whether that is among ours at all. */
  private boolean use(int literal, Safety safety, int escapes, long weight) {
    return uses.containsKey(literal) && uses.get(literal).add(new Use(safety, escapes, weight));
  }
}
