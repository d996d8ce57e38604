package org.tutti.lab.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NativeLibraryTest {
  private final InputStream notAProgram = new ByteArrayInputStream(new byte[100]);

  @TempDir Path folder;

  @Test
  void aFullFolderIsNotTakenForOneThatRefusesPrograms() {
    assertThatThrownBy(() -> NativeLibrary.install(notAProgram, Path.of("/dev/full"), folder))
        .hasMessageStartingWith("cannot unpack SQLite into " + folder + ": ")
        .hasMessageEndingWith("; name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
  }

  /** The linker refuses these bytes at the step where it refuses a folder mounted as noexec. */
  @Test
  void aRefusalByTheLinkerAsksForAFolderThatMayHoldPrograms() {
    assertThatThrownBy(() -> NativeLibrary.install(notAProgram, folder.resolve("a.so"), folder))
        .hasMessageStartingWith("cannot load SQLite from " + folder + ": ")
        .hasMessageContaining("; name a folder that may hold programs with JAVA_OPTS=");
  }
}
