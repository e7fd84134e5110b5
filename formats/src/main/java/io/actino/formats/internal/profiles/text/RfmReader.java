package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Profile;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.Reading;
import io.actino.formats.internal.profiles.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the Reference Forward Model's {@code .atm} files: a count of levels, then one block for each quantity. */
final class RfmReader {
    private static final Pattern FIRST_BLOCK = Pattern.compile("(?i)\\s*+\\*(?:HGT|PRE|TEM)\\b");
    private static final Pattern BLOCK = Pattern.compile("\\*\\s*+([^\\s\\[(]*+)[^\\[]*+(?:\\[([^\\]]*+)])?.*");
    private static final Numerals NUMERALS = new Numerals(Optional.of('.'));

    /** One quantity: the line of its heading, and its values as they are written. */
    private record Block(Heading heading, int line, List<String> values, List<Integer> lines) {}

    private RfmReader() {}

    static boolean recognises(TextFile text) {
        return text.startsWith(FIRST_BLOCK);
    }

    static ProfileReader read(TextFile text, Settings settings, Set<Quantity> wanted) {
        List<Block> blocks = new ArrayList<>();
        int levels = -1;
        boolean ended = false;
        for (int index = 0; index < text.size() && !ended; index++) {
            String line = text.get(index).split("!", -1)[0].strip();
            Matcher heading = BLOCK.matcher(line);
            if (heading.matches() && line.chars().anyMatch(Character::isLetter)) {
                ended = heading.group(1).equalsIgnoreCase("END");
                if (!ended) {
                    blocks.add(new Block(heading(heading), index, new ArrayList<>(), new ArrayList<>()));
                }
            } else if (!blocks.isEmpty()) {
                addValues(blocks.get(blocks.size() - 1), line, index);
            } else if (line.matches("\\d{1,7}(?:\\s.*)?")) {
                levels = Integer.parseInt(line.split("\\s", -1)[0]);
            }
        }
        if (levels < 1) {
            throw new InputException("the number of levels should stand before the first block, on a line of its own");
        }
        for (Block block : blocks) {
            if (block.values().size() != levels) {
                throw new InputException("the block "
                        + Words.quoted(block.heading().name()) + " " + TextFile.place(block.line()) + " has "
                        + block.values().size() + " values, but the file declares " + levels + " levels");
            }
        }
        if (!ended) {
            throw new InputException("it does not finish with *END, so it seems to be cut short");
        }
        return profiles(blocks, levels, settings, wanted);
    }

    /** The format fixes the units, so a block need not give them. */
    private static Heading heading(Matcher block) {
        String usual = switch (block.group(1).toUpperCase(Locale.ROOT)) {
            case "HGT" -> "km";
            case "PRE" -> "mb";
            case "TEM" -> "K";
            default -> "ppmv";
        };
        return new Heading(
                block.group(1), block.group(2) == null ? usual : block.group(2).strip());
    }

    private static void addValues(Block block, String line, int index) {
        for (String value : line.split("[\\s,]++", -1)) {
            if (!value.isEmpty()) {
                block.values().add(value);
                block.lines().add(index);
            }
        }
    }

    private static ProfileReader profiles(List<Block> blocks, int levels, Settings settings, Set<Quantity> wanted) {
        Layout layout = new Layout(blocks.stream().map(Block::heading).toList(), settings, wanted);
        Profile profile = new Profile(level -> "at level " + (level + 1));
        for (Reading reading : layout.readings()) {
            Block block = blocks.get(reading.index());
            double[] values = new double[levels];
            Arrays.setAll(
                    values,
                    i -> NUMERALS.parse(
                            block.values().get(i), reading.name(), block.lines().get(i)));
            profile.put(reading.field(), values);
        }
        return new Atmosphere(layout, profile);
    }

    private record Atmosphere(Layout layout, Profile only) implements ProfileReader {
        @Override
        public String format() {
            return "RFM atmosphere";
        }

        @Override
        public long profileCount() {
            return 1;
        }

        @Override
        public Profile profile(long index) {
            return only;
        }
    }
}
