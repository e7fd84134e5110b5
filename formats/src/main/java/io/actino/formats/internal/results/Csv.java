package io.actino.formats.internal.results;

/** Writes text into CSV so that it stays text. */
public final class Csv {
    private Csv() {}

    /** Returns a cell that is quoted if it needs to be, and that no spreadsheet will take for a formula. */
    public static String cell(String text) {
        String start = text.stripLeading();
        String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        // Some spreadsheets split at semicolons or tabs, and would find a new cell inside this one.
        boolean plain = safe.chars().noneMatch(character -> ",;\"\t\r\n".indexOf(character) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
