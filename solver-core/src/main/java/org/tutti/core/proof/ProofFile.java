package org.tutti.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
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
  private boolean logsOpened;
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
   * Returns a log for a solver that works alone before the others, and hands its clauses to them.
   *
   * @param highestUsedVariable the formula's, which its fresh variables follow without a gap
   */
  public ProofLog openFirstLog(int highestUsedVariable) {
    return new BufferedProofLog(this, format, highestUsedVariable + 1, 1, true);
  }

  /** Returns a log for one of any number of solvers, none of which makes fresh variables. */
  public ProofLog openSharedLog() {
    return new BufferedProofLog(this, format, Integer.MAX_VALUE, 1, true);
  }

  /**
   * Returns one log for each solver. It may be called once, as a proof serves one run.
   *
   * @param variables the formula's variables, above which fresh ones are numbered
   */
  public synchronized List<ProofLog> openLogs(int solvers, int variables) {
    if (logsOpened) {
      throw new IllegalStateException("this proof already belongs to a run");
    }
    logsOpened = true;
    List<ProofLog> logs = new ArrayList<>();
    for (int solver = 0; solver < solvers; solver++) {
      logs.add(new BufferedProofLog(this, format, variables + 1 + solver, solvers, solvers > 1));
    }
    return logs;
  }

  /** Returns whether the empty clause has been written. */
  public synchronized boolean isRefuted() {
    return refuted;
  }

  /** Returns whether a write has failed, which makes the proof worthless. */
  public synchronized boolean hasFailed() {
    return failure != null;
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
