package org.tutti.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.output.Output;

/**
 * One DRAT proof, to which the solvers of one run append whole lines. Any thread may call it.
 *
 * <p>Nothing is written after the empty clause, nor after a failed write, which may have left half
 * a line. Such a failure is thrown again by every later write and by {@link #close}.
 */
public final class ProofFile implements Closeable {
  private final OutputStream output;
  private final ProofFormat format;
  private boolean marksUnfinished;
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
    return refuted;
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
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      try (OutputStream closing = output) {
        if (marksUnfinished && started && !refuted && failure == null) {
          closing.write((Output.UNFINISHED_PROOF + "\n").getBytes(US_ASCII));
        }
        closing.flush();
      } catch (IOException | RuntimeException problem) {
        remember(problem);
      }
    }
    if (failure != null) {
      throw new IOException(describe(failure), failure);
    }
  }

  synchronized void append(byte[] lines, int length, boolean endsWithEmptyClause) {
    if (failure == null && !refuted) {
      started = true;
      write(lines, length);
      refuted = endsWithEmptyClause && failure == null;
    }
    if (failure != null) {
      throw new UncheckedIOException(describe(failure), failure);
    }
  }

  private void write(byte[] lines, int length) {
    if (closed) {
      failure = new IOException("it is closed");
      return;
    }
    try {
      output.write(lines, 0, length);
    } catch (IOException | RuntimeException | OutOfMemoryError problem) {
      remember(problem);
    }
  }

  private void remember(Throwable problem) {
    if (failure == null) {
      failure = problem instanceof IOException known ? known : new IOException(problem);
    }
  }

  private static String describe(IOException failure) {
    return "cannot write the proof: " + failure.getMessage();
  }
}
