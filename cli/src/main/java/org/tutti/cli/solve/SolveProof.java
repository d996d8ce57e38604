package org.tutti.cli.solve;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.checker.Refutation;
import org.tutti.cli.check.Verification;
import org.tutti.cli.flags.RunFiles;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;

/**
 * The proof of a solve, if it has one. The members write DRAT, to a temporary file if that is only
 * to be checked or turned into LRAT. The job's thread opens and checks it, and another ends it.
 */
final class SolveProof implements Closeable {
  private final ProofFlags flags;
  private final @Nullable Output named;
  private final @Nullable Output lrat;
  private @Nullable Output drat;
  private @Nullable Path scratch;
  private volatile @Nullable ProofFile file;
  private volatile @Nullable Refutation refutation;
  private volatile boolean checking;

  SolveProof(ProofFlags flags, @Nullable Output named, RunFiles files) throws IOException {
    this.flags = flags;
    this.named = named;
    lrat = flags.lrat ? named : null;
    drat = flags.lrat ? null : named;
    if (drat == null && isChecked()) {
      scratch = Files.createTempFile("tutti-", ".drat");
      drat = files.claim("proof", scratch, FileKind.PROOF);
    }
  }

  /** Creates the file that the members write to, or returns null if they write none. */
  @Nullable ProofFile open() throws IOException {
    ProofFormat format = flags.wantsText() && lrat == null ? ProofFormat.TEXT : ProofFormat.BINARY;
    file = drat == null ? null : ProofFile.create(drat, format);
    return file;
  }

  void announce(Consumer<String> comments) {
    if (named != null) {
      String form = flags.lrat ? "text LRAT" : flags.wantsText() ? "text DRAT" : "binary DRAT";
      comments.accept("writing a " + form + " proof to " + named.path());
    }
    if (drat != null) {
      comments.accept("with a proof, Gaussian elimination runs only before the search");
    }
  }

  /** Checks the closed proof, if the user has asked for that or for LRAT. */
  void check(Formula refuted, Consumer<String> comments, BooleanSupplier stop) throws IOException {
    if (drat != null && isChecked()) {
      checking = true;
      refutation =
          Verification.requireRefutation(refuted, drat.path(), lrat != null, comments, stop)
              .refutation();
    }
  }

  boolean hasBegunChecking() {
    return checking;
  }

  /**
   * Writes the LRAT. Without a refutation the file is emptied, lest an older proof pass for one.
   */
  void writeLrat() throws IOException {
    Refutation checked = refutation;
    if (lrat != null) {
      lrat.write(checked == null ? nothing -> {} : checked::writeLrat);
    }
  }

  /** Ends a compressed proof properly even if the job is left behind. A pipe could block. */
  void closeDrat() throws IOException {
    ProofFile opened = file;
    if (opened != null && drat != null && Files.isRegularFile(drat.path())) {
      opened.close();
    }
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      Files.deleteIfExists(scratch);
    }
  }

  private boolean isChecked() {
    return flags.verify || lrat != null;
  }
}
