package org.tutti.formats.formula;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The packed formats that we recognise, including some that we only name in an error. */
public enum Compression {
  GZIP("gzip", ".gz", "\037\213"),
  BZIP2("bzip2", ".bz2", "BZh"),
  XZ("xz", ".xz", "\3757zXZ\0"),
  // The format has no signature: this is how every common encoder's parameters begin.
  LZMA("lzma", ".lzma", "]\0"),
  ZSTANDARD("Zstandard", ".zst", "(\265/\375"),
  ZIP("zip", ".zip", "PK\003\004"),
  SEVEN_ZIP("7z", ".7z", "7z\274\257");

  private final String title;
  private final String suffix;
  private final String signature;

  Compression(String title, String suffix, String signature) {
    this.title = title;
    this.suffix = suffix;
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

  /** Returns the format that a file's name asks for. */
  public static @Nullable Compression byName(String name) {
    for (Compression compression : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
        return compression;
      }
    }
    return null;
  }

  /** Returns what a name says of the content: "cnf" for "a.CNF.xz", and "" if it has no dot. */
  public static String innerSuffix(String name) {
    Compression compression = byName(name);
    int end = name.length() - (compression == null ? 0 : compression.suffix.length());
    int dot = name.lastIndexOf('.', end - 1);
    return dot < 0 ? "" : name.substring(dot + 1, end).toLowerCase(Locale.ROOT);
  }

  /** Returns whether Tutti packs and unpacks this format. */
  public boolean isSupported() {
    return this != ZSTANDARD && this != ZIP && this != SEVEN_ZIP;
  }

  public String title() {
    return title;
  }
}
