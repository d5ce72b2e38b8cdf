package unitdesk.exchange.table;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.reference.Csv;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Field;
import unitdesk.wcstat.Encodings;

/** Reads a file into its sheets. What kind it is goes by its content, whatever its name. */
final class Grids {
    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');

    private Grids() {}

    static List<Grid> read(byte[] bytes, List<Field<?>> fields) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("d0cf11e0")) {

            return OldSpreadsheet.sheets(bytes);
        }
        return start.equals("504b0304") ? Spreadsheet.sheets(bytes) : of(Encodings.decode(bytes), fields);
    }

    static List<Grid> of(String text, List<Field<?>> fields) {
        if (text.indexOf(0) >= 0) {
            throw new BadInputException("This is not a table. UnitDesk reads CSV, TSV, xlsx and xls.");
        }
        // The line that tells Excel the separator is kept as an empty one, so that rows keep their numbers.
        return MarkupTables.recognizes(text)
                ? MarkupTables.sheets(text)
                : List.of(separated(
                        text.replaceFirst("\u001a\\s*$", "").replaceFirst("^\"?sep=.\"?(?=[\r\n])", ""), fields));
    }

    /** The separator is the one that gives the best headings or, where none are known, the most columns. */
    private static Grid separated(String data, List<Field<?>> fields) {
        Headings headings = new Headings(fields, Map.of());
        List<Table.Row> best = List.of();
        int most = -1;
        long widest = 0;
        Optional<BadInputException> failure = Optional.empty();
        for (char separator : SEPARATORS.stream()
                .filter(one -> data.indexOf(one) >= 0 || (one == ',' && data.indexOf('\t') < 0))
                .toList()) {
            try {
                List<Table.Row> rows = Csv.read(data, separator);
                int matches = HeadingRows.find(rows, headings).matches();
                long width = rows.stream()
                        .limit(HeadingRows.MOST_TITLE_ROWS)
                        .filter(row -> row.cells().size() > 1)
                        .count();
                if (matches > most || (matches == most && width > widest)) {
                    best = rows;
                    most = matches;
                    widest = width;
                }
            } catch (BadInputException e) {
                failure = failure.or(() -> Optional.of(e));
            }
        }
        if (failure.isPresent() && most < 2) {
            throw failure.get();
        }
        return new Grid("", false, best, 0);
    }
}
