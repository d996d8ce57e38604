package org.tutti.lab.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.primitive.IntInterval;
import org.junit.jupiter.api.Test;
import org.tutti.lab.bench.Lineup;
import org.tutti.lab.report.Times;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.MadeUpResults;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;

class PickTest {
  private static final List<Times> GENERALIST_AND_SPECIALISTS =
      List.of(times(4, 4, 4, 4), times(1, 1, 9, 9), times(9, 9, 1, 2));

  @Test
  void twoSpecialistsBeatTheBestSingleMemberWithAnyPartner() {
    Chooser chooser = new Chooser(GENERALIST_AND_SPECIALISTS);
    assertThat(chooser.choose(1).toArray()).containsExactly(0);
    assertThat(chooser.choose(2).toArray()).containsExactly(1, 2);
  }

  @Test
  void swapsFindThemAmongTooManyToTryAll() {
    List<Times> many = new ArrayList<>(GENERALIST_AND_SPECIALISTS);
    IntStream.range(0, 70).forEach(index -> many.add(times(9, 9, 9, 9)));
    assertThat(new Chooser(many).choose(2).toArray()).containsExactly(1, 2);
  }

  @Property(tries = 40, seed = "1")
  void noTeamIsBetter(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    Random random = new Random(seed);
    Chooser chooser =
        new Chooser(
            IntStream.range(0, 6).mapToObj(i -> times(random.doubles(8, 1, 9).toArray())).toList());
    IntList team = chooser.choose(size);
    assertThat(team.toArray()).hasSize(size).doesNotHaveDuplicates();
    for (int mask = 1; mask < 64; mask++) {
      int bits = mask;
      IntList other = IntInterval.zeroTo(5).select(i -> (bits >> i & 1) == 1);
      if (other.size() == size) {
        assertThat(chooser.race(team).par2()).isLessThanOrEqualTo(chooser.race(other).par2());
      }
    }
  }

  @Test
  void aGainThatRestsOnOneLuckyFormulaIsNotExpectedAgain() {
    List<Times> members = List.of(times(4, 4, 4), times(1, 9, 9), times(9, 2, 9), times(9, 9, 3));
    HeldOutGain gain = HeldOutGain.of(members, new Chooser(members).choose(2));
    // Each fold takes the specialists for the other two formulas, who need 9 s for the third.
    assertThat(gain.speedup().total().value()).isEqualTo(4.0 / 9);
    assertThat(gain.agreeing()).isZero();
  }

  @Test
  void printsAFileThatLoadsAsTheMembersThatWereMeasured() throws IOException {
    String members =
        """
        version = 1
        [[member]]
        name = "a \\"b\\"\\n# c"
        extends = "lrb-hc"
        [[member]]
        name = "chrono"
        chrono-levels = 7
        """;
    Configuration measured = Configurations.parse(members, "measured");
    Lineup lineup = new Lineup(2);
    Map<String, Configuration> portfolios = new LinkedHashMap<>();
    portfolios.put("measured", measured);
    portfolios.put("all", Configurations.load("vmtf"));
    lineup.addMembers(portfolios, "all");
    List<Contender> alone = lineup.contenders();
    MadeUpResults sample =
        new MadeUpResults("a", "b", "c", "d")
            .times(alone.get(0), 1, 1, 7, 7)
            .times(alone.get(1), 8, 8, 1, 1)
            .times(alone.get(2), 9, 9, 9, 9);

    List<String> toml = new Pick(sample.results(), "r.db", 2).toml();

    assertThat(toml)
        .containsSubsequence(
            "#   expected on new formulas: 4.00 in total, geometric mean 2.65",
            "# The fastest of these in 2 of 4 runs. PAR-2: 4.50 s alone, 1.00 s with those above.",
            "[[member]]",
            "name = \"chrono\"")
        .endsWith("name = \"chrono\"", "chrono-levels = 7");
    String text = String.join("\n", toml.stream().filter(line -> !line.startsWith("#")).toList());
    assertThat(ConfigurationWriter.toToml(Configurations.parse(text, "picked")))
        .isEqualTo(ConfigurationWriter.toToml(measured));
  }

  @Test
  void saysWhyItCannotChoose() {
    MadeUpResults noMembers =
        new MadeUpResults("a").times(MadeUpResults.portfolio("p", 2, true), 1);
    assertThatIOException()
        .isThrownBy(() -> new Pick(noMembers.results(), "r.db", 2))
        .withMessageStartingWith("r.db: no member has run alone");
    MadeUpResults timeouts =
        new MadeUpResults("a").times(MadeUpResults.member("m"), MadeUpResults.TIMEOUT);
    assertThatIOException()
        .isThrownBy(() -> new Pick(timeouts.results(), "r.db", 2))
        .withMessageContaining("no member solved anything");
  }

  private static Times times(double... seconds) {
    return new Times(
        10, DoubleStream.of(seconds).mapToObj(one -> new double[] {one}).toArray(double[][]::new));
  }
}
