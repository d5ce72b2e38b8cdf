package unitdesk.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import unitdesk.exchange.Disk;
import unitdesk.reference.Columns;
import unitdesk.reference.Csv;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Field;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.unit.Values;
import unitdesk.wcstat.Encodings;

/**
 * The one reader of tables. It finds the encoding, the separator and the heading row, and passes over what is not data.
 *
 * @param table the data under its headings, which are empty if the rows came without any
 * @param skipped the rows that were passed over below the headings, in words
 */
public record TableFile(Table table, List<String> skipped) {
    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
    private static final int MOST_TITLE_ROWS = 30;

    private record Candidate(List<Table.Row> rows, int heading, long matches) {}

    /** The rows of a carrier's list or a code table. A table with any fault is refused, by row and cause. */
    public static List<Values> read(Path file, Columns columns, Parser parser) {
        TableFile read = read(file, columns.form().fields());
        try {
            List<Optional<Field<?>>> mapping =
                    Headings.match(read.table.headings(), columns.form().fields());
            for (Field<?> field : columns.form().fields()) {
                if (field.isRequired() && !mapping.contains(Optional.of(field))) {
                    throw new BadInputException(
                            "The table has no column " + Shown.quoted(field.key()) + ". Its columns should be "
                                    + Shown.list(columns.form().fields(), "and") + ".");
                }
            }
            if (read.table.rows().isEmpty()) {
                throw new BadInputException("The table has no rows under its headings.");
            }
            Cells cells = new Cells(read.table, mapping, parser);
            cells.requireSound();
            return columns.checked(
                    read.table,
                    IntStream.range(0, read.table.rows().size())
                            .mapToObj(row ->
                                    cells.values(row, columns.form().blank()).settled())
                            .toList());
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    /** A CSV, TSV or xlsx file. Of several sheets, the one whose headings name the most fields is read. */
    public static TableFile read(Path file, List<Field<?>> fields) {
        byte[] bytes = Disk.read(file);
        try {
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
            if (start.equals("d0cf11e0")) {
                throw new BadInputException(
                        "This is an older Excel file, or one with a password. Save it as .xlsx or .csv.");
            }
            return start.equals("504b0304")
                    ? best(Spreadsheet.sheets(bytes), fields)
                    : of(Encodings.decode(bytes), fields);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    /** Separated values, or cells that were copied from a spreadsheet. */
    public static TableFile of(String text, List<Field<?>> fields) {
        // The line that tells Excel the separator is kept as an empty one, so that rows keep their numbers.
        String data = text.replaceFirst("\u001a\\s*$", "").replaceFirst("^\"?sep=.\"?(?=[\r\n])", "");
        if (data.indexOf(0) >= 0) {
            throw new BadInputException("This is not a table. UnitDesk reads CSV, TSV and xlsx.");
        }
        List<List<Table.Row>> readings = new ArrayList<>();
        List<BadInputException> failures = new ArrayList<>();
        for (char separator : SEPARATORS.stream()
                .filter(one -> data.indexOf(one) >= 0 || (one == ',' && data.indexOf('\t') < 0))
                .toList()) {
            try {
                readings.add(Csv.read(data, separator));
            } catch (BadInputException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty() && readings.stream().noneMatch(rows -> candidate(rows, fields).matches > 1)) {
            throw failures.get(0);
        }
        return best(readings, fields);
    }

    private static TableFile best(List<List<Table.Row>> readings, List<Field<?>> fields) {
        Candidate best = readings.stream()
                .filter(rows -> !rows.isEmpty())
                .map(rows -> candidate(rows, fields))
                .reduce((first, next) -> next.matches > first.matches ? next : first)
                .orElseThrow(() -> new BadInputException("The table is empty."));
        List<String> headings = best.heading < 0
                ? Collections.nCopies(
                        best.rows.stream()
                                .mapToInt(row -> row.cells().size())
                                .max()
                                .orElse(0),
                        "")
                : best.rows.get(best.heading).cells().stream()
                        .map(heading -> heading.replace('\u00a0', ' ').strip())
                        .toList();
        List<Optional<Field<?>>> mapping = Headings.match(headings, fields);
        List<Table.Row> rows = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Table.Row row : best.rows.subList(best.heading + 1, best.rows.size())) {
            Optional<String> why = best.heading >= 0
                            && row.cells().equals(best.rows.get(best.heading).cells())
                    ? Optional.of("repeats the headings")
                    : NotData.why(row, rows, mapping);
            why.ifPresentOrElse(
                    words -> skipped.add("Row " + row.line() + " " + words + ", and is left out."),
                    () -> rows.add(row));
        }
        return new TableFile(new Table(headings, rows), skipped);
    }

    /** The heading row is the one near the top that names the most fields. A lone match in a row of data is chance. */
    private static Candidate candidate(List<Table.Row> rows, List<Field<?>> fields) {
        Candidate best = new Candidate(rows, -1, 0);
        for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
            List<String> cells = rows.get(index).cells();
            long matches = Headings.match(cells, fields).stream()
                    .flatMap(Optional::stream)
                    .count();
            boolean words = cells.stream().noneMatch(cell -> cell.strip().matches("[$\\d][\\d.,/ -]*"));
            if (matches > best.matches && (matches > 1 || words)) {
                best = new Candidate(rows, index, matches);
            } else if (index == 0 && words && cells.size() > 1 && rows.size() > 1) {
                best = new Candidate(rows, 0, 0);
            }
        }
        return best;
    }
}
