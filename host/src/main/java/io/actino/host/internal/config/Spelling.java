package io.actino.host.internal.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the valid word that a user probably meant. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** Returns a question with the nearest valid word, if any is near, and then all of them. */
    public static String advice(String typed, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "none is installed";
        }
        return question(typed, valid).map(question -> question + " The").orElse("the") + " choices are "
                + String.join(", ", valid);
    }

    /**
     * Asks about the valid word with the fewest edits from the typed one, unless even that is far-fetched. A tie goes to
     * the least nested, and then to the first.
     */
    public static Optional<String> question(String typed, Collection<String> valid) {
        String word = typed.substring(0, Math.min(typed.length(), LONGEST)).toLowerCase(Locale.ROOT);
        // A slip changes at most a third of the last word of a key, and each edit counts two.
        int farthest = Math.max(3, 2 * ((word.length() - word.lastIndexOf('.')) / 3));
        return valid.stream()
                .filter(candidate -> distance(word, candidate) <= farthest)
                .min(Comparator.comparingInt((String candidate) -> distance(word, candidate))
                        .thenComparingLong(Spelling::depth))
                .map(nearest -> "did you mean '" + nearest + "'?");
    }

    private static int distance(String word, String candidate) {
        // It has only lost its block, as "co2" for "atmosphere.co2".
        if (candidate.endsWith("." + word)) {
            return 1;
        }
        int edits = edits(word, candidate);
        // It is shortened, as "maxrandom" for "maximum-random".
        boolean shortened = word.length() > 2
                && candidate.startsWith(word.substring(0, 3))
                && edits == candidate.length() - word.length();
        return shortened ? Math.min(2 * edits, 3) : 2 * edits;
    }

    private static long depth(String key) {
        return key.chars().filter(letter -> letter == '.').count();
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
