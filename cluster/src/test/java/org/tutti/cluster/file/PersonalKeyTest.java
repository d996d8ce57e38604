package org.tutti.cluster.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PersonalKeyTest {
  @TempDir Path folder;

  @Test
  void itLiesWithTheUsersState() {
    assertThat(PersonalKey.of(Map.of("HOME", "/h", "XDG_STATE_HOME", "")).file())
        .hasToString("/h/.local/state/tutti/loopback/key.p12");
    assertThat(PersonalKey.of(Map.of("HOME", "/h", "XDG_STATE_HOME", "/s")).file())
        .hasToString("/s/tutti/loopback/key.p12");
  }

  @Test
  void nodesThatStartTogetherGetOneKeyThatOnlyTheUserCanRead() throws Exception {
    PersonalKey key = new PersonalKey(folder);
    Callable<byte[]> start =
        () -> {
          key.load();
          return Files.readAllBytes(key.file());
        };
    ExecutorService nodes = Executors.newCachedThreadPool();
    try {
      for (Future<byte[]> seen : nodes.invokeAll(Collections.nCopies(3, start))) {
        assertThat(key.file()).hasBinaryContent(seen.get());
      }
    } finally {
      nodes.shutdown();
    }

    assertThat(folder.toFile().list()).containsExactly("loopback");
    assertThat(Files.getPosixFilePermissions(key.file()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aKeyThatOthersCanReadIsRefusedUntilItIsDeleted() throws IOException {
    PersonalKey key = new PersonalKey(folder);
    key.load();
    Files.setPosixFilePermissions(key.file(), PosixFilePermissions.fromString("rw-r-----"));

    assertThatIOException().isThrownBy(key::load).withMessageContaining("other users can read");
    Files.delete(key.file());
    key.load();
    assertThat(key.file()).isNotEmptyFile();
  }

  @Test
  void aHomeThatCannotBeWrittenIsNamed() throws IOException {
    PersonalKey key = new PersonalKey(Files.createFile(folder.resolve("no folder")));

    assertThatIOException()
        .isThrownBy(key::load)
        .withMessageContainingAll(key.file().toString(), "set XDG_STATE_HOME");
  }
}
