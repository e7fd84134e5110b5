package io.actino.formats.internal.packed;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Writes one sheet of an Excel workbook as a table of text, with a line for each of its rows. */
final class Workbook {

    private static final long MAX_BYTES = 512L << 20;
    private static final int ROWS_SEARCHED = 50;

    private Workbook() {}

    /** Counts what the members really hold, since the sizes that an archive declares may be false. */
    static void requireSmall(ZipFile zip) throws IOException {
        long limit = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 2);
        long size = 0;
        for (ZipEntry member : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(member)) {
                for (long skipped = 1; skipped > 0 && size <= limit; size += skipped) {
                    skipped = in.skip(1 << 20);
                }
            }
        }
        if (size > limit) {
            throw new InputException("unpacked, the workbook is larger than the limit of " + (limit >> 20)
                    + " MB; save the sheet as CSV");
        }
    }

    static Path toTable(Path file, Path table, Settings settings, Consumer<Notice> notices) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
                Writer out = Files.newBufferedWriter(table)) {
            List<Sheet> sheets = workbook.getSheets().toList();
            Sheet sheet = chosen(sheets, settings, notices);
            try (Stream<Row> rows = sheet.openStream()) {
                int line = 1;
                for (Row row : (Iterable<Row>) rows::iterator) {
                    out.write("\n".repeat(Math.max(0, Math.min(row.getRowNum() - line, 1 << 20))));
                    out.write(row.stream().map(Workbook::text).collect(Collectors.joining("\t")) + "\n");
                    line = row.getRowNum() + 1;
                }
            }
            return table;
        } catch (ExcelReaderException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            throw new InputException("the workbook cannot be read (" + e.getMessage() + "); save the sheet as CSV", e);
        }
    }

    private static Sheet chosen(List<Sheet> sheets, Settings settings, Consumer<Notice> notices) throws IOException {
        Optional<String> name = settings.find(Unpacking.SHEET);
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (name.isPresent()
                        ? name.get().equalsIgnoreCase(sheet.getName())
                        : sheet.getVisibility() == SheetVisibility.VISIBLE
                                && rows.limit(ROWS_SEARCHED)
                                        .anyMatch(row -> row.getPhysicalCellCount() > 2
                                                && row.stream()
                                                        .anyMatch(cell -> Heading.parse(
                                                                        cell == null ? "" : cell.getText())
                                                                .isVertical(settings)))) {
                    found.add(sheet);
                }
            }
        }
        if (found.isEmpty() && (name.isPresent() || sheets.isEmpty())) {
            throw new InputException("the workbook has no sheet " + Words.quoted(name.orElse("")) + ", only "
                    + Words.list(sheets.stream().map(Sheet::getName).toList()));
        }
        Sheet sheet = found.isEmpty() ? sheets.get(0) : found.get(0);
        if (sheets.size() > 1 && name.isEmpty()) {
            notices.accept(new Notice(
                    found.size() > 1 ? Notice.Level.WARNING : Notice.Level.DEFAULT,
                    "Of the sheets "
                            + Words.list(sheets.stream().map(Sheet::getName).toList()) + ", only "
                            + Words.quoted(sheet.getName()) + " is read (" + Unpacking.SHEET + ")."));
        }
        return sheet;
    }

    /** A cell is written as it is shown, but to all its figures: a date as a date, and a percentage with its sign. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            String text = cell.getText().replaceAll("\\s", " ");
            return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
        }
        int style = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        if (style == 9 || style == 10 || format.contains("%")) {
            return 100 * number.doubleValue() + "%";
        }
        boolean clock = (style >= 18 && style <= 22) || format.contains("h");
        if (clock || (style >= 14 && style <= 17) || format.matches(".*[yd].*")) {
            String pattern = number.doubleValue() < 1
                    ? "HH:mm:ss"
                    : clock || number.doubleValue() % 1 != 0 ? "uuuu-MM-dd HH:mm:ss" : "uuuu-MM-dd";
            return cell.asDate().plusNanos(500_000_000).format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
        }
        // A fourth decimal keeps 1.013 from being taken for a thousand and thirteen where other cells are text with
        // commas.
        String digits = Double.toString(number.doubleValue());
        return digits.endsWith(".0")
                ? digits.substring(0, digits.length() - 2)
                : digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
    }
}
