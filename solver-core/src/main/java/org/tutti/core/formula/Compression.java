package org.tutti.core.formula;

import org.jspecify.annotations.Nullable;

/** The packed formats that we recognise, including some that we only name in an error. */
enum Compression {
  GZIP("gzip", "\037\213"),
  BZIP2("bzip2", "BZh"),
  XZ("xz", "\3757zXZ\0"),
  // The format has no signature: this is how every common encoder's parameters begin.
  LZMA("lzma", "]\0"),
  ZSTANDARD("Zstandard", "(\265/\375"),
  ZIP("zip", "PK\003\004"),
  SEVEN_ZIP("7z", "7z\274\257");

  private final String title;
  private final String signature;

  Compression(String title, String signature) {
    this.title = title;
    this.signature = signature;
  }

  /** Recognises a file's first bytes, given one a character. */
  static @Nullable Compression of(String head) {
    for (Compression compression : values()) {
      if (head.startsWith(compression.signature)) {
        return compression;
      }
    }
    return null;
  }

  String title() {
    return title;
  }
}
