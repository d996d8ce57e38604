package org.tutti.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.output.Output;

/**
 * One DRAT proof, to which the solvers of one run append whole lines. Any thread may call it.
 *
 * <p>Lines join a backlog, which fixes their order. Whoever finds the stream free then writes the
 * backlog, while the others go on searching. A solver waits only with the empty clause, or if the
 * disk has fallen far behind.
 *
 * <p>Nothing is written after the empty clause, nor after a failed write, which may have left half
 * a line. Such a failure is thrown again by every later write and by {@link #close}.
 */
public final class ProofFile implements Closeable {
  private static final int MOST_BACKLOG_BYTES = 1 << 22;

  private final OutputStream output;
  private final ProofFormat format;
  private boolean marksUnfinished;

  /** The turn at the stream and at the {@link #spare}. */
  private final Semaphore turn = new Semaphore(1);

  private ByteArrayOutputStream spare = new ByteArrayOutputStream();

  // Guarded by this object's monitor, which is never held during a write.
  private ByteArrayOutputStream backlog = new ByteArrayOutputStream();
  private boolean started;
  private boolean refuted;
  private boolean closed;
  private @Nullable IOException failure;

  /** Takes over the stream, which needs no buffer of its own. */
  public ProofFile(OutputStream output, ProofFormat format) {
    this.output = output;
    this.format = format;
  }

  /** Creates the file, or empties it if it exists. */
  public static ProofFile create(Output file, ProofFormat format) throws IOException {
    ProofFile proof = new ProofFile(file.openInPlace(), format);
    proof.marksUnfinished = format == ProofFormat.TEXT;
    return proof;
  }

  /**
   * Returns a log for one solver.
   *
   * @param shared whether any other solver, now or later, may rely on the clauses that it was given
   */
  public ProofLog openLog(boolean shared) {
    return new BufferedProofLog(this, format, shared);
  }

  /** Returns whether the empty clause has been written. */
  public synchronized boolean isRefuted() {
    return refuted && failure == null;
  }

  /** Returns whether a write has failed, which makes the proof worthless. */
  public synchronized boolean hasFailed() {
    return failure != null;
  }

  /** Makes the proof worthless as a failed write does, for lines that stop in mid-step. */
  public synchronized void fail(String reason, Throwable cause) {
    remember(new IOException(reason + ": " + cause, cause));
  }

  /** Closes the stream, once, and throws the first failure. It does not flush the logs. */
  @Override
  public void close() throws IOException {
    turn.acquireUninterruptibly();
    try {
      if (endLines()) {
        writeBacklog();
        try (output) {
          output.flush();
        }
      }
    } catch (IOException | RuntimeException problem) {
      remember(problem);
    } finally {
      turn.release();
    }
    IOException failed = failure();
    if (failed != null) {
      throw new IOException(describe(failed), failed);
    }
  }

  void append(byte[] lines, int length, boolean endsWithEmptyClause) {
    boolean waits = enqueue(lines, length, endsWithEmptyClause);
    if (waits) {
      turn.acquireUninterruptibly();
    }
    if (waits || turn.tryAcquire()) {
      try {
        writeBacklog();
      } finally {
        turn.release();
      }
    }
    IOException failed = failure();
    if (failed != null) {
      throw new UncheckedIOException(describe(failed), failed);
    }
  }

  /** Returns whether the caller must see the backlog written. */
  private synchronized boolean enqueue(byte[] lines, int length, boolean endsWithEmptyClause) {
    if (closed && !refuted) {
      remember(new IOException("it is closed"));
    }
    if (failure == null && !refuted) {
      backlog.write(lines, 0, length);
      started = true;
      refuted = endsWithEmptyClause;
    }
    return endsWithEmptyClause || backlog.size() > MOST_BACKLOG_BYTES;
  }

  /** Lets no further line in, and returns whether the proof was still open. */
  private synchronized boolean endLines() {
    boolean wasOpen = !closed;
    closed = true;
    if (wasOpen && marksUnfinished && started && !refuted) {
      backlog.writeBytes((Output.UNFINISHED_PROOF + "\n").getBytes(US_ASCII));
    }
    return wasOpen;
  }

  /** Needs the turn. */
  private void writeBacklog() {
    ByteArrayOutputStream lines;
    synchronized (this) {
      lines = backlog;
      backlog = spare;
    }
    spare = lines;
    try {
      if (lines.size() > 0 && !hasFailed()) {
        lines.writeTo(output);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError problem) {
      remember(problem);
    }
    lines.reset();
  }

  private synchronized @Nullable IOException failure() {
    return failure;
  }

  private synchronized void remember(Throwable problem) {
    if (failure == null) {
      failure = problem instanceof IOException known ? known : new IOException(problem);
    }
  }

  private static String describe(IOException failure) {
    return "cannot write the proof: " + failure.getMessage();
  }
}
