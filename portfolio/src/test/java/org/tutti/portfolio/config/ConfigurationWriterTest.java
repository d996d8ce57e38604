package org.tutti.portfolio.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

class ConfigurationWriterTest {
  @Property(tries = 60, seed = "1")
  void whatIsWrittenLoadsAgain(@ForAll("names") String name, @ForAll long seed) {
    Random random = new Random(seed);
    MemberSettings first = new MemberSettings("chrono", draw(SolverOptions.TABLE, random));
    MemberSettings second = new MemberSettings(name, draw(SolverOptions.TABLE, random));
    Configuration written =
        new Configuration(List.of(first, second), second, draw(SharingOptions.TABLE, random));

    Configuration loaded = Configurations.parse(ConfigurationWriter.toToml(written), "");

    assertThat(NameLookup.of(loaded.members())).containsExactly("chrono", name);
    assertThat(loaded.single().name()).isEqualTo(name);
    assertThat(values(loaded.members().get(0).options())).isEqualTo(values(first.options()));
    assertThat(values(loaded.members().get(1).options())).isEqualTo(values(second.options()));
    assertThat(values(loaded.sharing())).isEqualTo(values(written.sharing()));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
            "a", "\"", "'", "\\", ".", "#", "\n", "\r", "\t", "\0", "\177", " ", "é", "🎻", "]]")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  private static Options draw(OptionTable table, Random random) {
    Options options = table.defaults();
    for (Option option : table.options()) {
      options = options.with(option.name(), option.draw(random));
    }
    return options;
  }

  private static List<Double> values(Options options) {
    return options.table().options().stream().map(options::real).toList();
  }
}
