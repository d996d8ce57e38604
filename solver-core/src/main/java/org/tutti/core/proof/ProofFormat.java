package org.tutti.core.proof;

/** The two encodings of DRAT. */
public enum ProofFormat {
  BINARY,
  TEXT
}
