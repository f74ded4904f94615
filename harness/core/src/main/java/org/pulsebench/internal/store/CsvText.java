package org.pulsebench.internal.store;

/** Keeps a user's text from being run as a formula when a spreadsheet opens a CSV file. */
public final class CsvText {
  /** The apostrophe is among them, so that the guard can be taken off again. */
  private static final String ACTIVE = "=+-@\t\r\n'";

  private CsvText() {}

  public static String guard(String text) {
    return !text.isEmpty() && ACTIVE.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
