package org.tutti.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tutti.lab.bench.Lineup.Sharing;
import org.tutti.lab.results.Contender;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;

class LineupTest {
  private final Configuration pair =
      Overrides.selectMembers(Configurations.defaultPortfolio(), "chrono,vmtf");
  private final Lineup lineup = new Lineup(6);

  @Test
  void doublesTheThreadsUpToTheCores() {
    assertThat(lineup.usualThreadCounts().toArray()).containsExactly(1, 2, 4, 6);
    assertThat(new Lineup(4).usualThreadCounts().toArray()).containsExactly(1, 2, 4);
    assertThat(new Lineup(1).usualThreadCounts().toArray()).containsExactly(1);
  }

  @Test
  void namesMembersAndPortfolios() throws IOException {
    Map<String, Configuration> portfolios = new LinkedHashMap<>();
    portfolios.put("p", pair);
    portfolios.put("q", Overrides.set(pair, "vmtf.chrono-levels=7"));
    lineup.addMembers(portfolios, "all");
    lineup.addPortfolio("p", pair, 1, Sharing.BOTH, false);
    lineup.addPortfolio("p", pair, 2, Sharing.BOTH, false);
    List<Contender> all = lineup.contenders();
    assertThat(all)
        .extracting(Contender::name)
        .containsExactly("chrono", "vmtf", "q/vmtf", "p@1", "p@2", "p@2-no-sharing");
    assertThat(all).filteredOn(all.get(3)::runsLike).containsExactly(all.get(0), all.get(3));
    assertThat(all.get(4).definition()).contains("enabled = true");
    assertThat(all.get(5).definition()).contains("enabled = false");
  }

  @Test
  void moreThreadsThanCoresAreOnlySimulated() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> lineup.addPortfolio("p", pair, 7, Sharing.ON, false))
        .withMessageStartingWith("7 threads are more than the 6 cores that a run has");
    lineup.addPortfolio("p", pair, 6, Sharing.ON, true);
    lineup.addPortfolio("p", pair, 7, Sharing.ON, true);
    assertThat(lineup.contenders()).extracting(Contender::simulated).containsExactly(false, true);
  }

  @Test
  void splitsACommandAtSpacesOutsideQuotes() throws IOException {
    Path file = Path.of("f");
    assertThat(CommandTemplate.parse(" a  'b \"c' \"\" d'e f' $x;y").fill(file, 3, 2))
        .containsExactly("a", "b \"c", "", "de f", "$x;y", "f");
    assertThat(CommandTemplate.parse("a --in={file} -s{seed} {threads}").fill(file, 3, 2))
        .containsExactly("a", "--in=f", "-s3", "2");
    assertThatIOException().isThrownBy(() -> CommandTemplate.parse("a 'b"));
  }
}
