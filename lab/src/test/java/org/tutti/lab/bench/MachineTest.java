package org.tutti.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
  @ParameterizedTest
  @CsvSource({
    "-Dproxy.password=a=b, -Dproxy.password=...",
    "-javaagent:watch.jar=key=1, -javaagent:watch.jar=...",
    "-XX:NewRatio=15, -XX:NewRatio=15"
  })
  void theRecordKeepsTheJvmsOwnSettingsOnly(String flag, String recorded) {
    assertThat(Machine.withoutSecrets(flag)).isEqualTo(recorded);
  }
}
