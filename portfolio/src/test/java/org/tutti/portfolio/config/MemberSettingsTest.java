package org.tutti.portfolio.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

class MemberSettingsTest {
  @Test
  void theFirstMembersRunAndOneThreadRunsTheSingleOne() {
    assertThat(MemberSettings.forThreads(named("a", "b", "c"), 2, 0))
        .extracting(MemberSettings::name)
        .containsExactly("a", "b");
    assertThat(MemberSettings.forThreads(named("a", "b"), 1, 0))
        .extracting(MemberSettings::name)
        .containsExactly("single");
  }

  @Test
  void threadsBeyondTheListGoToTheMembersThatRepeat() {
    Configuration strongest = Configurations.parse("version = 2\nrepeat = 2", "file");
    Configuration changed = Overrides.set(strongest, "walk=false");

    assertThat(Configurations.parse(ConfigurationWriter.toToml(changed), "file").repeat())
        .isEqualTo(2);
    assertThat(MemberSettings.forThreads(changed, changed.members().size() + 3, 0))
        .extracting(MemberSettings::name)
        .startsWith("vsids-gb", "chrono", "lrb-hc", "online-deletion")
        .endsWith("vsids-gb#2", "chrono#2", "vsids-gb#3");
    assertThatThrownBy(() -> Configurations.parse("version = 2\nrepeat = 99", "file"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("from 1 to " + strongest.members().size());
  }

  @Test
  void repeatsDifferInNameSeedPhaseAndOrder() {
    List<MemberSettings> members = MemberSettings.forThreads(named("a", "a#2"), 5, 42);

    assertThat(members)
        .extracting(MemberSettings::name)
        .containsExactly("a", "a#2", "a#3", "a#2#2", "a#4");
    assertThat(members).extracting(MemberSettings::seed).doesNotHaveDuplicates().startsWith(42L);
    assertThat(members)
        .extracting(member -> member.options().flag(SolverOptions.SHUFFLE))
        .containsExactly(false, false, true, true, true);
    boolean phase = SolverOptions.TABLE.defaults().flag(SolverOptions.INITIAL_PHASE);
    assertThat(members)
        .extracting(member -> member.options().flag(SolverOptions.INITIAL_PHASE))
        .containsExactly(phase, phase, !phase, !phase, phase);
  }

  private static Configuration named(String... names) {
    Options options = SolverOptions.TABLE.defaults();
    return new Configuration(
        Stream.of(names).map(name -> new MemberSettings(name, options)).toList(),
        new MemberSettings("single", options),
        SharingOptions.TABLE.defaults());
  }
}
