package org.tutti.lab.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Strictness;
import org.tutti.formats.formula.Valuation;
import org.tutti.formats.problem.BoundedSum;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.Penalties;
import org.tutti.formats.problem.ProblemReader;
import org.tutti.formats.problem.StatedAnswer;

/**
 * Any bytes give either an error that names the file, or a problem whose sums do not overflow. What
 * follows a bar is checked as its answer.
 */
public final class ProblemTarget {
  private static final List<String> NAMES = List.of("fuzzed", "fuzzed.wcnf", "fuzzed.opb");

  private ProblemTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split("\\|", 2);
    for (String name : NAMES) {
      try {
        LinearProblem problem = new ProblemReader().read(stream(parts[0]), name).problem();
        if (problem != null) {
          checkInvariants(problem);
          StatedAnswer.verify(
              problem, stream(parts[parts.length - 1]), name, Strictness.NORMAL, warning -> {});
        }
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).startsWith(name).doesNotContain("\n");
      }
    }
  }

  static List<byte[]> seeds() {
    return Stream.of(
            "p wcnf 2 3 18446744073709551615\n18446744073709551615 1 2 0\n3 -1 0\n5 0\n|o 5\nv 01",
            "c new\n9223372036854775806 1 0\n1 -2 0\nh 1 2 0\n|s OPTIMUM FOUND\nv 1 -2 0",
            "* #variable= 2 #constraint= 1\nmin: +3*x1 -5 ~x2;\n1 x1 -2 x2 >= -1;\n|v x1 -x2",
            "max: 9223372036854775806 x1 -1 x2;\n-9223372036854775806 x1 + x2 < 1;\nx1 = 1;",
            "p wcnf+ 2 3 9.0\n-4 1 2 0\n9 1 2 <= 1\n9 w 2*1 3*-2 >= 2\n|v 1 0\no 0\nv 1\nv 0",
            "* #variable= 2 #constraint= 0\n* ind 1 0\n* xor x1 ~x2 0\n|sat\n1 -2",
            "p cnf+ 3 2\n1 2 3 >= 2\nw 2*1 -3*2 <= 1\n|v 1 -2 3 0\nv 1 2 3 0",
            "p knf 3 3\nx1 -2 0\nk 2 1 2 3 0\n3 0\n|v 1 2 3 0")
        .map(text -> text.getBytes(ISO_8859_1))
        .toList();
  }

  private static void checkInvariants(LinearProblem problem) {
    problem.xors().forEach(xor -> checkLiterals(xor.literals(), problem));
    for (BoundedSum sum : problem.sums()) {
      checkLiterals(sum.literals(), problem);
      assertThat(Arrays.stream(sum.weights())).allMatch(weight -> weight >= 0);
      assertThat(Arrays.stream(sum.weights()).reduce(0, Math::addExact)).isEqualTo(sum.total());
    }
    Penalties penalties = problem.penalties();
    if (penalties != null) {
      List<BigInteger> paid = new ArrayList<>(List.of(BigInteger.valueOf(penalties.offset())));
      penalties.forEach(
          (clause, weight) -> {
            checkLiterals(clause, problem);
            if (Arrays.stream(clause).allMatch(literal -> literal > 0)) {
              paid.add(BigInteger.valueOf(weight));
            }
          });
      assertThat(paid.stream().reduce(BigInteger.ZERO, BigInteger::add))
          .isEqualTo(penalties.cost(new Valuation(problem.variables(), new BitSet())));
    }
  }

  private static void checkLiterals(int[] literals, LinearProblem problem) {
    assertThat(Arrays.stream(literals))
        .allMatch(literal -> literal != 0 && Math.abs(literal) <= problem.variables());
  }

  private static InputStream stream(String bytes) {
    return new ByteArrayInputStream(bytes.getBytes(ISO_8859_1));
  }
}
