package org.tutti.cluster.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.formats.formula.InputException;

class ClusterFileTest {
  private static final String NODES = "version = 1;nodes = ['127.0.0.1:5000'];";

  @TempDir Path folder;

  /** A file of version 1. Every later release must read it. */
  @Test
  void readsEveryKey() throws IOException {
    ClusterFile file =
        read(
            "\uFEFFversion = 1\r;nodes = ['localhost:5000', '[::1]:5001'];threads = 3;"
                + "round-milliseconds = 7;round-literals = 9;failure-seconds = 4;"
                + "outside-solvers = true");

    assertThat(file.nodes()).map(Address::port).containsExactly(5000, 5001);
    assertThat(file.threads()).isEqualTo(3);
    assertThat(file.rounds()).isEqualTo(new Rounds(7, 9));
    assertThat(file.failureMilliseconds()).isEqualTo(4000);
    assertThat(file.allowsOutsideSolvers()).isTrue();
  }

  @Test
  void theShippedFileIsClosed() throws IOException {
    ClusterFile file = new ClusterFile(Path.of("../configs/cluster/loopback.toml"));

    assertThat(file.nodes()).isNotEmpty().allMatch(Address::isLoopback);
    assertThat(file.allowsOutsideSolvers()).isFalse();
    assertThatThrownBy(() -> file.address("192.0.2.1:5000")).hasMessageContaining("needs a [tls]");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:5000, true",
    "127.0.1.1:5000, true",
    "[::1]:5000, true",
    "alpha:5000, false"
  })
  void withKeysANodeListensOnLoopbackOnlyIfItsNameSaysSo(String text, boolean listens)
      throws IOException {
    Address own = new Address(text, InetAddress.getByName("127.0.1.1"), 5000);
    ClusterFile file = readWithKeys("'127.0.0.1:5000'");

    if (listens) {
      assertThatNoException().isThrownBy(() -> file.requireReachable(own));
    } else {
      assertThatThrownBy(() -> file.requireReachable(own))
          .hasMessageContaining("'alpha:5000' stands for 127.0.1.1 on this machine");
    }
  }

  @Test
  void aNodeOnLoopbackCannotServeOtherMachines() throws IOException {
    ClusterFile file = readWithKeys("'localhost:5000', '192.0.2.1:5000'");

    file.requireReachable(file.nodes().get(1));
    assertThatThrownBy(() -> file.requireReachable(file.nodes().get(0)))
        .hasMessageContaining("'localhost:5000' is a loopback address, which the other machines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "nodes = [] | line 1: the file must begin with 'version = 1'",
        "version = 2;future = 1 | line 1: this Tutti reads version 1, not 2",
        "version = 1 | 'nodes' must list at least one",
        "version = 1;nodes = 'a:1' | line 2: 'nodes' takes a list",
        "version = 1;nodes = ['127.0.0.1'] | line 2: '127.0.0.1' is not HOST:PORT",
        "version = 1;nodes = ['127.0.0.1:65500'] | with a port from 1 to 65435",
        "version = 1;nodes = ['0.0.0.0:5000'] | not the address of one machine",
        "version = 1;nodes = ['192.0.2.1:5000'] | line 2: '192.0.2.1:5000' is not a loopback",
        NODES + "thread = 2 | line 3: unknown key 'thread'; did you mean 'threads'?",
        NODES + "threads = 1.5 | line 3: 'threads' takes a whole number from 1 to 1024, not 1.5",
        NODES + "[tls] | line 3: [tls] needs 'key-store'",
        NODES + "[tls];key-store = 'none.p12' | none.p12: no such file",
        NODES + "[tls];key-store = 'c.toml';password-file = 'c.toml' | not a PKCS #12 key store"
      })
  void aMistakeIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private ClusterFile readWithKeys(String nodes) throws IOException {
    Files.copy(read(NODES).filesRead().get(1), folder.resolve("keys"));
    Files.writeString(folder.resolve("password"), PersonalKey.PASSWORD);
    return read(
        "version = 1;nodes = [" + nodes + "];[tls];key-store = 'keys';password-file = 'password'");
  }

  private ClusterFile read(String lines) throws IOException {
    return new ClusterFile(Files.writeString(folder.resolve("c.toml"), lines.replace(';', '\n')));
  }
}
