package org.tutti.lab.page;

/** The one way for text to enter HTML or SVG. */
final class Markup {
  private Markup() {}

  /**
   * Escapes text for an element or a quoted attribute, and spells out what XML forbids or hides.
   */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if ("<>&\"'".indexOf(character) >= 0) {
        escaped.append("&#").append(character).append(';');
      } else if (isHidden(character)) {
        escaped.append(String.format("\\u%04x", character));
      } else {
        escaped.appendCodePoint(character);
      }
    }
    return escaped.toString();
  }

  /** Returns an element with the given text. Only the text may come from a user. */
  static String element(String tag, String attributes, String text) {
    String start = attributes.isEmpty() ? tag : tag + " " + attributes;
    return "<" + start + ">" + escape(text) + "</" + tag + ">";
  }

  private static boolean isHidden(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL -> character != '\n';
      case Character.FORMAT, Character.SURROGATE -> true;
      default -> character == 0xFFFE || character == 0xFFFF;
    };
  }
}
