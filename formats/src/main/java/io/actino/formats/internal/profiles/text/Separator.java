package io.actino.formats.internal.profiles.text;

import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a table. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Returns a line's cells, without their padding or quotes, and without a comment that ends the line. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean started = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
                cell.append(line.charAt(i++));
            } else if (c == '"' && (quoted || !started)) {
                quoted = !quoted;
                started = true;
            } else if (!quoted && (c == mark || (this == SPACES && c == '\t'))) {
                if (started || this != SPACES) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
                started = false;
            } else if (!quoted && startsComment(line, i)) {
                break;
            } else {
                cell.append(c);
                started |= c != ' ';
            }
        }
        if (started || this != SPACES) {
            cells.add(cell.toString().strip());
        }
        return cells;
    }

    /** The mark needs a space on each side, since #N/A and "sonde #2" are cells. */
    private static boolean startsComment(String line, int at) {
        char c = line.charAt(at);
        return (c == '#' || c == '!')
                && at > 0
                && Character.isWhitespace(line.charAt(at - 1))
                && line.startsWith(" ", at + 1);
    }
}
