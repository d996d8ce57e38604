package org.tutti.portfolio.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

class OverridesTest {
  private static final Options OPTIONS = SolverOptions.TABLE.defaults().with("luby-unit", "5");
  private static final MemberSettings PLAIN = new MemberSettings("plain", OPTIONS);
  private static final MemberSettings ODD = new MemberSettings("v1.2=a,b", OPTIONS);
  private static final Configuration BOTH =
      new Configuration(List.of(PLAIN, ODD), ODD, SharingOptions.TABLE.defaults());

  @Test
  void setsAnOptionForAllMembers() {
    Configuration changed = Overrides.set(BOTH, "luby-unit=7");
    assertThat(changed.members()).extracting(OverridesTest::unit).containsExactly(7, 7);
    assertThat(unit(changed.single())).isEqualTo(7);
  }

  @Test
  void setsAnOptionForOneMemberWhateverItsName() {
    Configuration changed = Overrides.set(BOTH, "v1.2=a,b.luby-unit=7.0");
    assertThat(changed.members()).extracting(OverridesTest::unit).containsExactly(5, 7);
    assertThat(unit(changed.single())).isEqualTo(7);
    assertThat(unit(Overrides.set(BOTH, "plain.luby-unit=7").single())).isEqualTo(5);
  }

  @Test
  void setsASharingOption() {
    Configuration changed = Overrides.set(BOTH, "sharing.glue-lbd=17");
    assertThat(changed.sharing().integer(SharingOptions.GLUE_LBD)).isEqualTo(17);
    assertThat(changed.members()).isEqualTo(BOTH.members());
  }

  @ParameterizedTest
  @CsvSource({
    "walk, not of the form option=value",
    "wallk=true, did you mean 'walk'?",
    "walk=yes, takes true or false",
    "enabled=false, did you mean 'sharing.enabled'?",
    "chrono.walk=true, one of the members plain"
  })
  void refusesAWrongSetting(String setting, String message) {
    assertThatThrownBy(() -> Overrides.set(BOTH, setting))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining(message);
  }

  @Test
  void selectsOwnAndBuiltInMembersAndRunsTheFirstAlone() {
    MemberSettings builtIn = Configurations.builtInMembers().get(0);
    Configuration selected = Overrides.selectMembers(BOTH, builtIn.name() + ",plain");
    assertThat(selected.members()).containsExactly(builtIn, PLAIN);
    assertThat(selected.single()).isEqualTo(builtIn);
    assertThat(Overrides.selectMembers(BOTH, ODD.name()).members()).containsExactly(ODD);
  }

  @Test
  void refusesAnUnknownOrRepeatedMember() {
    assertThatThrownBy(() -> Overrides.selectMembers(BOTH, "plane"))
        .hasMessageContaining("did you mean 'plain'?");
    assertThatThrownBy(() -> Overrides.selectMembers(BOTH, "plain,plain"))
        .hasMessageContaining("listed twice");
  }

  private static int unit(MemberSettings member) {
    return member.options().integer(SolverOptions.LUBY_UNIT);
  }
}
