package org.tutti.cli.solve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFormat;
import picocli.CommandLine.Option;

/** The flags that ask for a proof, and choose its form. */
final class ProofFlags {
  @Option(names = "--proof", paramLabel = "FILE", description = "Write a DRAT proof.")
  @Nullable Path file;

  @Option(
      names = "--proof-format",
      paramLabel = "FORMAT",
      description = "Write the proof as binary (the default) or text.")
  @Nullable ProofFormat format;

  @Option(names = "--no-binary", description = "Write the proof as text.")
  boolean noBinary;

  @Option(names = "--lrat", description = "Check the proof, and write it as text LRAT.")
  boolean lrat;

  @Option(names = "--verify", description = "Check the proof before answering UNSATISFIABLE.")
  boolean verify;

  boolean wantsText() {
    return noBinary || format == ProofFormat.TEXT;
  }
}
