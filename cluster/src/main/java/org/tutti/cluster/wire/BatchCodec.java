package org.tutti.cluster.wire;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.cluster.ClusterException;
import org.tutti.sharing.SharingOptions;

/**
 * A batch as it travels. Each clause is its size, its LBD, and for each literal the sign and the
 * number of variables skipped since the last. So no variable can be 0 or occur twice.
 */
public record BatchCodec(int variables, int mostLiterals) {
  /** Returns whether a clause has only variables that all nodes have in common. */
  public boolean knows(int[] literals, int from, int size) {
    return Arrays.stream(literals, from, from + size)
        .allMatch(literal -> Math.abs(literal) <= variables);
  }

  public byte[] encode(List<WireClause> clauses) {
    int numbers = clauses.stream().mapToInt(clause -> 2 + clause.size()).sum();
    ByteBuffer output = ByteBuffer.allocate(Varints.MOST_BYTES * numbers);
    for (WireClause clause : clauses) {
      Varints.write(output, clause.size());
      Varints.write(output, clause.lbd());
      int next = 1;
      for (int literal : clause.literals()) {
        Varints.write(output, Varints.code(literal) - 2 * next);
        next = Math.abs(literal) + 1;
      }
    }
    return Arrays.copyOf(output.array(), output.position());
  }

  public List<WireClause> decode(byte[] bytes) throws ClusterException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    List<WireClause> clauses = new ArrayList<>();
    for (int room = mostLiterals; input.hasRemaining(); ) {
      int[] literals = new int[Varints.read(input, room, "the number of literals")];
      if (literals.length == 0) {
        throw new ClusterException("a clause is empty");
      }
      room -= literals.length;
      int lbd = Varints.read(input, SharingOptions.HIGHEST_LBD, "an LBD");
      int next = 1;
      for (int index = 0; index < literals.length; index++) {
        int step = Varints.read(input, Varints.code(-variables) - 2 * next, "a variable");
        literals[index] = Varints.literal(2 * next + step);
        next = Math.abs(literals[index]) + 1;
      }
      clauses.add(new WireClause(literals, lbd));
    }
    return clauses;
  }
}
