package org.tutti.lab.bench;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.tutti.lab.results.ResourceUse;

/** Times one process at a time, and leaves nothing of it running. */
final class Stopwatch {
  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(100);

  /** Early, so that a short run has a sample of its memory. */
  private static final long FIRST_POLL = TimeUnit.MILLISECONDS.toNanos(20);

  /** For Tutti to write its statistics after the signal that ends a run. */
  private static final long GRACE = TimeUnit.SECONDS.toNanos(1);

  /** A poll that takes this long means that we were suspended, and missed the end. */
  private static final long LONGEST_POLL = TimeUnit.SECONDS.toNanos(3);

  /** Why the timing ended. */
  enum End {
    EXITED,
    TIMEOUT,
    TOO_MUCH_OUTPUT,
    SUSPENDED,
    STOPPED
  }

  record Timing(End end, double seconds, ResourceUse use, int exitCode) {}

  private final Watchdog watchdog;
  private final File output;
  private final File errors;
  private final BooleanSupplier stop;

  Stopwatch(Watchdog watchdog, File output, File errors, BooleanSupplier stop) {
    this.watchdog = watchdog;
    this.output = output;
    this.errors = errors;
    this.stop = stop;
  }

  Timing time(List<String> command, double timeout, long mostBytes) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Watchdog.inOwnGroup(command));
    builder.redirectOutput(output).redirectError(errors);
    ResourceMeter meter = new ResourceMeter();
    long start = System.nanoTime();
    Process process = builder.start();
    List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
    try {
      watchdog.watch(process);
      process.getOutputStream().close();
      End end = await(process, meter, start, (long) (timeout * 1e9), mostBytes);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (end != End.EXITED) {
        // Listed first: an orphan is nobody's descendant.
        process.descendants().forEach(family::add);
        family.forEach(ProcessHandle::destroy);
        process.waitFor(end == End.TIMEOUT ? GRACE : 0, TimeUnit.NANOSECONDS);
        process.destroyForcibly();
      }
      int exitCode = process.waitFor();
      return new Timing(end, seconds, meter.finish((System.nanoTime() - start) / 1e9), exitCode);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return new Timing(End.STOPPED, 0, ResourceUse.UNKNOWN, 0);
    } finally {
      family.forEach(ProcessHandle::destroyForcibly);
      watchdog.sweep();
    }
  }

  private End await(Process process, ResourceMeter meter, long start, long timeout, long mostBytes)
      throws InterruptedException {
    long before = start;
    while (true) {
      boolean exited =
          process.waitFor(
              Math.min(before == start ? FIRST_POLL : POLL, timeout - (before - start)),
              TimeUnit.NANOSECONDS);
      long now = System.nanoTime();
      if (stop.getAsBoolean()) {
        return End.STOPPED;
      }
      if (now - before > LONGEST_POLL) {
        return End.SUSPENDED;
      }
      if (now - start >= timeout) {
        return End.TIMEOUT;
      }
      if (output.length() + errors.length() > mostBytes) {
        return End.TOO_MUCH_OUTPUT;
      }
      if (exited) {
        return End.EXITED;
      }
      meter.sample(process.toHandle());
      before = now;
    }
  }
}
