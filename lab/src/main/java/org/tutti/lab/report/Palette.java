package org.tutti.lab.report;

import java.util.Comparator;
import java.util.List;
import org.tutti.lab.page.Svg;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;

/** The colour that a contender has in every plot of a report. */
final class Palette {
  private final List<Contender> order;

  /** The members come last, since the first colours are the easiest to tell apart. */
  Palette(List<Contender> contenders) {
    order =
        contenders.stream().sorted(Comparator.comparing(one -> one.kind() == Kind.MEMBER)).toList();
  }

  String of(Contender contender) {
    return Svg.colour(order.indexOf(contender));
  }
}
