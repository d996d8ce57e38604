package org.tutti.lab.tester;

import java.util.Arrays;
import java.util.Random;
import org.tutti.formats.formula.Formula;

/**
 * Draws formulas of up to about 150 variables. Each family is tuned so that about half its formulas
 * are satisfiable, and most take enough conflicts for simplification to run during the search.
 */
public final class FormulaGenerator {
  /** The kinds of formula. */
  public enum Family {
    RANDOM,
    EQUIVALENCES,
    CIRCUIT,
    MITER,
    PARITY,
    PIGEONHOLE,
    COLOURING,
    CARDINALITY,
    ODD,
    SYMMETRIC,
    LINEAR,
    COUNTING
  }

  /** By clause size, the clauses per variable at which half of the random formulas have a model. */
  private static final double[] THRESHOLD = {0, 0, 1, 4.3, 9.95, 21.4};

  private final Draft draft;

  private FormulaGenerator(Random random) {
    draft = new Draft(random);
  }

  public static Formula draw(Random random) {
    // Random formulas get a double share: they reach the most conflicts.
    int index = random.nextInt(Family.values().length + 1) % Family.values().length;
    return draw(Family.values()[index], random);
  }

  public static Formula draw(Family family, Random random) {
    return new FormulaGenerator(random).generate(family);
  }

  private Formula generate(Family family) {
    switch (family) {
      case RANDOM -> addRandom();
      case EQUIVALENCES -> addEquivalences();
      case CIRCUIT -> new Circuits(draft).addConstrained();
      case MITER -> new Circuits(draft).addMiter();
      case PARITY -> addParity();
      case PIGEONHOLE -> addPigeonhole();
      case COLOURING -> addColouring();
      case CARDINALITY -> addCardinality();
      case ODD -> addOdd();
      case SYMMETRIC -> new SymmetricFormulas(draft).add();
      case LINEAR -> new LinearFormulas(draft).add();
      case COUNTING -> new CountingFormulas(draft).add();
    }
    if (family.compareTo(Family.SYMMETRIC) >= 0 && draft.chance(0.4)) {
      draft.makeNearMiss();
    }
    if (draft.chance(0.25)) {
      for (int count = draft.between(1, 8); count > 0; count--) {
        draft.addOddity();
      }
      draft.newVariables(draft.between(0, 3));
    }
    if (draft.chance(0.7)) {
      draft.scramble();
    }
    return draft.build();
  }

  private void addRandom() {
    int size = draft.chance(0.7) ? 3 : draft.between(4, 5);
    int variables = size == 3 ? draft.between(15, 110) : draft.between(10, size == 4 ? 36 : 20);
    int[] pool = draft.newVariables(variables);
    if (size == 3 && draft.chance(0.3)) {
      draft.addRandomClauses(pool, 2, 0.3);
      draft.addRandomClauses(pool, 3, 3.5);
    } else {
      draft.addRandomClauses(pool, size, THRESHOLD[size]);
    }
  }

  /** Adds a random formula whose variables go by several names, tied in cycles of implications. */
  private void addEquivalences() {
    int[] pool = draft.newVariables(draft.between(15, 65));
    int[][] aliases = new int[pool.length + 1][];
    for (int variable : pool) {
      int[] names = new int[draft.between(1, 3)];
      Arrays.setAll(names, index -> index == 0 ? variable : draft.eitherSign(draft.newVariable()));
      // Some cycles show only once a clause has been strengthened.
      boolean hidden = draft.chance(0.2);
      for (int index = 0; names.length > 1 && index < names.length; index++) {
        addImplication(names[index], names[(index + 1) % names.length], hidden ? pool : new int[0]);
      }
      aliases[variable] = names;
    }
    for (int count = 0; count < THRESHOLD[3] * pool.length; count++) {
      draft.add(
          Arrays.stream(draft.randomClause(pool, 3))
              .map(name -> Integer.signum(name) * draft.sample(aliases[Math.abs(name)], 1)[0])
              .toArray());
    }
  }

  private void addImplication(int premise, int conclusion, int[] splitters) {
    if (splitters.length == 0) {
      draft.add(-premise, conclusion);
    } else {
      int splitter = draft.sample(splitters, 1)[0];
      draft.add(-premise, conclusion, splitter);
      draft.add(-premise, conclusion, -splitter);
    }
  }

  private void addParity() {
    if (draft.chance(0.5)) {
      int[] inputs = draft.newVariables(draft.between(3, 12));
      draft.add(xorChain(inputs));
      draft.add(draft.eitherSign(xorChain(draft.sample(inputs, inputs.length))));
      return;
    }
    int[] pool = draft.newVariables(draft.between(20, 70));
    for (int count = 0; count < 0.6 * pool.length; count++) {
      draft.addOddParity(draft.randomClause(pool, draft.between(2, 4)));
    }
    draft.addRandomClauses(pool, 3, 1.9);
  }

  private int xorChain(int[] inputs) {
    return Arrays.stream(inputs).reduce(draft::xor).orElseThrow();
  }

  private void addPigeonhole() {
    int holes = draft.between(2, 6);
    int[][] grid = new int[holes + draft.between(0, 1)][];
    boolean onePlaceEach = draft.chance(0.3);
    for (int pigeon = 0; pigeon < grid.length; pigeon++) {
      grid[pigeon] = draft.newVariables(holes);
      draft.add(draft.sample(grid[pigeon], holes - draft.between(0, 1)));
      if (onePlaceEach) {
        draft.addAtMostOne(grid[pigeon]);
      }
    }
    for (int hole = 0; hole < holes; hole++) {
      int column = hole;
      draft.addAtMostOne(Arrays.stream(grid).mapToInt(row -> row[column]).toArray());
    }
  }

  private void addColouring() {
    int colours = draft.between(3, 4);
    int[][] nodes = new int[draft.between(12, colours == 3 ? 50 : 30)][];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = draft.newVariables(colours);
      draft.add(nodes[node]);
      if (draft.chance(0.5)) {
        draft.addAtMostOne(nodes[node]);
      }
    }
    for (int edge = 0; edge < (colours == 3 ? 2.2 : 4.2) * nodes.length; edge++) {
      int from = draft.between(0, nodes.length - 1);
      int to = (from + draft.between(1, nodes.length - 1)) % nodes.length;
      for (int colour = 0; colour < colours; colour++) {
        draft.add(-nodes[from][colour], -nodes[to][colour]);
      }
    }
  }

  /** Asks for a small set that meets each of many random sets. */
  private void addCardinality() {
    int[] pool = draft.newVariables(draft.between(10, 22));
    int bound = draft.between(3, 6);
    addAtMost(pool, bound);
    // So many sets that one choice is expected to meet them all.
    double choices = 0;
    for (int index = 0; index < bound; index++) {
      choices += Math.log((pool.length - index) / (index + 1.0));
    }
    double miss = Math.pow(1 - bound / (pool.length - 1.5), 4);
    for (int count = 0; count < Math.min(150, choices / -Math.log(1 - miss)); count++) {
      draft.add(draft.sample(pool, 4));
    }
  }

  /** A sequential counter: a row's k-th variable is true once more than k literals are. */
  private void addAtMost(int[] literals, int bound) {
    int[] before = draft.newVariables(bound);
    for (int literal : literals) {
      int[] after = draft.newVariables(bound);
      draft.add(-literal, after[0]);
      for (int count = 0; count < bound; count++) {
        draft.add(-before[count], after[count]);
        if (count + 1 < bound) {
          draft.add(-literal, -before[count], after[count + 1]);
        }
      }
      draft.add(-literal, -before[bound - 1]);
      before = after;
    }
  }

  /** Adds a few short clauses, drawn with repetition. There may be none, or an empty one. */
  private void addOdd() {
    int variables = draft.newVariables(draft.between(0, 7)).length;
    for (int count = draft.between(0, 1 + 8 * variables); count > 0; count--) {
      int[] clause = new int[variables == 0 || draft.chance(0.003) ? 0 : draft.between(1, 5)];
      Arrays.setAll(clause, index -> draft.eitherSign(draft.between(1, variables)));
      draft.add(clause);
    }
  }
}
