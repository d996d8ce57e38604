package org.tutti.lab.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shell that sleeps on a pipe from this process. It kills what a run leaves in its process group,
 * which Java cannot, and when the pipe closes, as after {@code kill -9}, the run itself. Without a
 * shell it does nothing, and without {@code setsid} it reaches only the run's first process.
 */
final class Watchdog implements Closeable {
  private static final boolean HAS_SETSID = CommandTemplate.isProgram("setsid");

  /** A line is the process id of a new run, or is empty. Either way the run before is over. */
  private static final String SCRIPT =
      """
      trap '' HUP INT PIPE TERM
      run=
      while read -r next; do
        [ -z "$run" ] || kill -9 "-$run"
        run=$next
        echo
      done
      [ -z "$run" ] || kill -9 "-$run" || kill -9 "$run"
      rm -rf -- "$1"
      """;

  private final @Nullable Process shell;

  /** Starts a watchdog, which in the end also deletes the scratch folder. */
  Watchdog(Path scratch) throws IOException {
    List<String> command = List.of("sh", "-c", SCRIPT, "tutti-watchdog", scratch.toString());
    shell =
        CommandTemplate.isProgram("sh")
            ? new ProcessBuilder(inOwnGroup(command)).redirectError(Redirect.DISCARD).start()
            : null;
  }

  /** A group of its own also keeps the terminal's Ctrl-C from a process. */
  static List<String> inOwnGroup(List<String> command) {
    List<String> words = new ArrayList<>(HAS_SETSID ? List.of("setsid") : List.of());
    words.addAll(command);
    return words;
  }

  void watch(Process run) throws IOException {
    say(Long.toString(run.pid()));
  }

  /** Kills what is left of the watched run's group. */
  void sweep() throws IOException {
    say("");
  }

  @Override
  public void close() throws IOException {
    if (shell != null) {
      shell.getOutputStream().close();
      shell.onExit().join();
    }
  }

  private void say(String line) throws IOException {
    if (shell != null && shell.isAlive()) {
      shell.getOutputStream().write((line + "\n").getBytes(US_ASCII));
      shell.getOutputStream().flush();
      shell.getInputStream().read();
    }
  }
}
