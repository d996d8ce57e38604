package org.tutti.checker;

import java.io.IOException;

/** Ends a check without a verdict: a proof that is too large for the checker may well be right. */
final class LimitException extends IOException {
  private static final long serialVersionUID = 1L;

  LimitException(int limit, String unit) {
    super(
        "the proof is too large to check: the checker holds at most %d %s; use another checker"
            .formatted(limit, unit));
  }
}
