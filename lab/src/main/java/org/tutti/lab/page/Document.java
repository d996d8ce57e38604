package org.tutti.lab.page;

import java.util.List;

/** A report in the making, for the terminal or as a page. Every string is plain text. */
public interface Document {
  void heading(String text);

  void subheading(String text);

  void paragraph(String text);

  /** Adds a paragraph on what only a page shows. */
  default void caption(String text) {
    paragraph(text);
  }

  /** Adds what the reader must not miss. */
  void alarm(String text);

  void table(Table table);

  /** Adds pictures, side by side where there is room. A terminal leaves them out. */
  void figures(List<? extends Figure> figures);
}
