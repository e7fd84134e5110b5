package io.actino.schemes.fuliou;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringTokenizer;

/** Reads a file of the data set word by word. Its SHA-256 sum has vouched for its layout. */
final class Words {
    private final StringTokenizer words;

    Words(byte[] text) {
        words = new StringTokenizer(new String(text, StandardCharsets.US_ASCII));
    }

    String word() {
        return words.nextToken();
    }

    int count() {
        return Integer.parseInt(word());
    }

    double[] numbers(int count) {
        double[] numbers = new double[count];
        Arrays.setAll(numbers, i -> Double.parseDouble(word()));
        return numbers;
    }

    /** Reads a table whose last index varies fastest. */
    double[][] rows(int rows, int width) {
        double[][] table = new double[rows][];
        Arrays.setAll(table, row -> numbers(width));
        return table;
    }
}
