package org.tutti.cluster.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.cluster.ClusterException;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;

class CodecTest {
  private static final BatchCodec BATCHES = new BatchCodec(1000, 50);

  @Property(tries = 30, seed = "1")
  void aFormulaArrivesAsItLeft(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int highest = random.nextBoolean() ? 5 : Formula.MAX_VARIABLES;
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(random.nextInt(highest));
    for (int clause = random.nextInt(20_000); clause > 0; clause--) {
      builder.addClause(clause(random, highest, random.nextInt(5)));
    }
    Formula sent = builder.build();

    Formula received = FormulaCodec.decode(FormulaCodec.encode(sent));

    assertThat(received.variables()).isEqualTo(sent.variables());
    assertThat(words(received)).isEqualTo(words(sent));
  }

  @Test
  void aDamagedFormulaIsRefused() throws IOException {
    byte[] good = FormulaCodec.encode(Formula.of(new int[] {1, -2}, new int[] {2, 3}));
    for (int length = 0; length < good.length; length++) {
      byte[] cut = Arrays.copyOf(good, length);
      assertThatThrownBy(() -> FormulaCodec.decode(cut)).hasMessageContaining("arrived damaged");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "200000001 0, the number of variables is beyond",
    "3 1000000001, the length is beyond",
    "3 2 8 0, a literal is beyond",
    "3 1000000000 2 0, a literal is cut off",
    "3 1 2, does not end with its last clause",
    "3 1 0 0, does not end with its last clause"
  })
  void aFormulaBeyondItsLimitsIsRefused(String numbers, String message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output = new DeflaterOutputStream(bytes)) {
      output.write(varints(numbers));
    }

    assertThatThrownBy(() -> FormulaCodec.decode(bytes.toByteArray()))
        .hasMessageContaining(message);
  }

  @Property(tries = 200, seed = "2")
  void aBatchArrivesAsItLeft(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<int[]> sent =
        Stream.generate(() -> clause(random, 1000, 1 + random.nextInt(5))).limit(10).toList();

    List<WireClause> received =
        BATCHES.decode(
            BATCHES.encode(
                sent.stream().map(each -> WireClause.of(each, 0, each.length, 7)).toList()));

    assertThat(received).hasSameSizeAs(sent).allMatch(clause -> clause.lbd() == 7);
    for (int index = 0; index < sent.size(); index++) {
      assertThat(received.get(index).literals()).containsExactlyInAnyOrder(sent.get(index));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0 1, a clause is empty",
    "51 1, the number of literals is beyond",
    "1 1001 0, an LBD is beyond",
    "1 1 2000, a variable is beyond",
    "2 1 1999 0, a variable is beyond",
    "2 1 4, a variable is cut off"
  })
  void aBatchBeyondItsLimitsIsRefused(String numbers, String message) {
    assertThatThrownBy(() -> BATCHES.decode(varints(numbers))).hasMessageContaining(message);
  }

  @Test
  void theLimitCountsAllClausesOfABatch() throws IOException {
    assertThat(BATCHES.decode(varints("1 1 0 ".repeat(50)))).hasSize(50);
    assertThatThrownBy(() -> BATCHES.decode(varints("1 1 0 ".repeat(51))))
        .isInstanceOf(ClusterException.class);
  }

  @Test
  void aModelTravelsAsTextAndNeverAsAPath(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m"), "tutti-model 1\ntree\nleaf 0.25\nend\n");
    Options sent =
        SolverOptions.TABLE.defaults().with("model", file.toString()).with("walk", "false");
    Recipe named = new Recipe(Map.of("model", file.toString()), null);

    Options received =
        Json.decode(Json.encode(Recipe.of(sent)), Recipe.class).toOptions(SolverOptions.TABLE);

    assertThat(received.model().score(new float[0])).isEqualTo(0.25);
    assertThat(received.flag(SolverOptions.WALK)).isFalse();
    assertThatThrownBy(() -> named.toOptions(SolverOptions.TABLE))
        .hasMessageContaining("not named");
  }

  private static int[] clause(Random random, int variables, int size) {
    return random
        .ints(1, variables + 1)
        .distinct()
        .limit(size)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private static int[] words(Formula formula) {
    return IntStream.range(0, formula.length()).map(formula::at).toArray();
  }

  private static byte[] varints(String numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(1000);
    Stream.of(numbers.split(" ")).forEach(number -> Varints.write(bytes, Integer.parseInt(number)));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
