package org.tutti.cluster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.tutti.cluster.ClusterException;

/**
 * The key of a cluster without {@code [tls]}. It keeps out the machine's other users, who can reach
 * a loopback port as well as its owner can.
 *
 * @param home the folder of what Tutti keeps for this user
 */
record PersonalKey(Path home) {
  private static final String FOLDER = "loopback";
  private static final String FILE = "key.p12";

  /** A key store must have a password. This one is guarded by its permissions instead. */
  static final String PASSWORD = "personal";

  /** The flags for its JVM let keytool start under any limit that a node starts under. */
  private static final String KEYTOOL_WORDS =
      "-J-Xmx32m -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-XX:CompressedClassSpaceSize=32m"
          + " -genkeypair -keyalg EC -dname CN=tutti -validity 36500 -storetype PKCS12 -storepass "
          + PASSWORD;

  /** Returns the key of the user who has these environment variables. */
  static PersonalKey of(Map<String, String> environment) {
    Path state = Path.of(environment.getOrDefault("XDG_STATE_HOME", ""));
    if (!state.isAbsolute()) {
      String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
      state = Path.of(home, ".local", "state");
    }
    return new PersonalKey(state.resolve("tutti").toAbsolutePath());
  }

  Path file() {
    return home.resolve(FOLDER).resolve(FILE);
  }

  /** Makes the key on its first use. */
  SSLContext load() throws IOException {
    Path file = file();
    if (!Files.exists(file)) {
      try {
        make();
      } catch (FileSystemException failure) {
        throw new ClusterException(
            "cannot write the cluster's key " + file + "; set XDG_STATE_HOME to a folder of yours",
            failure);
      }
    }
    requirePrivate(file);
    return Tls.load(file, file, PASSWORD);
  }

  /**
   * Nodes that start together must end up with one key. So each makes one in a folder of its own,
   * and only the first can rename its folder.
   */
  private void make() throws IOException {
    Path draft = Files.createTempDirectory(Files.createDirectories(home), "new-");
    Path made = draft.resolve("made.p12");
    // Only its owner can read a temporary file or folder.
    Path key = Files.move(Files.createTempFile(draft, "", ""), draft.resolve(FILE));
    try {
      runKeytool(made);
      Files.write(key, Files.readAllBytes(made));
      Files.delete(made);
      Files.move(draft, home.resolve(FOLDER), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      for (Path left : List.of(made, key, draft)) {
        Files.deleteIfExists(left);
      }
      if (!Files.exists(file())) {
        throw failure;
      }
    }
  }

  /** The JDK has no API that makes a certificate. */
  private static void runKeytool(Path store) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    builder.command().addAll(List.of(KEYTOOL_WORDS.split(" ")));
    builder.command().addAll(List.of("-keystore", store.toString()));
    // The user's collector and agents are meant for Tutti's own JVM.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process keytool = builder.redirectErrorStream(true).start();
    String said = new String(keytool.getInputStream().readAllBytes(), UTF_8).strip();
    try {
      if (keytool.waitFor() != 0) {
        throw new ClusterException(
            "keytool cannot make the cluster's key: " + said.replaceAll("\\s+", " "));
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while making the cluster's key");
    }
  }

  /** Windows has no such permissions, and keeps other users out of a home folder itself. */
  private static void requirePrivate(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes attributes = view.readAttributes();
    // A container's user may have no name, but it owns the files that it makes.
    Path sample = Files.createTempFile("tutti-", "");
    boolean isOwn = Files.getOwner(sample).equals(attributes.owner());
    Files.delete(sample);
    if (!isOwn || !PosixFilePermissions.toString(attributes.permissions()).endsWith("------")) {
      throw new ClusterException(
          file + ": other users can read or change this key; delete it, and a new one is made");
    }
  }
}
