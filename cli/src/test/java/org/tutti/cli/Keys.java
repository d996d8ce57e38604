package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A cluster's keys, under the names that the manual gives them. */
final class Keys {
  private Keys() {}

  /** Returns the table that names them, for a cluster file in the same folder. */
  static String make(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("password"), "secret\n");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=tutti"));
    keytool.addAll(List.of("-keystore", "cluster.p12", "-storepass", "secret"));
    assertThat(new ProcessBuilder(keytool).directory(folder.toFile()).start().waitFor()).isZero();
    return "[tls]\nkey-store = 'cluster.p12'\npassword-file = 'password'\n";
  }
}
