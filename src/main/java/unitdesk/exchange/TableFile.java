package unitdesk.exchange;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import unitdesk.reference.Columns;
import unitdesk.reference.Csv;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Form;
import unitdesk.unit.Parser;
import unitdesk.unit.Values;
import unitdesk.wcstat.Encodings;

/** Reads a table from a file, as people and spreadsheets save it. */
public final class TableFile {
    private static final List<Character> SEPARATORS = List.of(',', '\t', ';', '|');

    private TableFile() {}

    /** The rows of a carrier's list. A list with any fault is refused, by row and cause. */
    public static List<Values> read(Path file, Columns columns, Parser parser) {
        Table table = read(file, columns.form());
        try {
            return columns.read(table, parser).stream().map(Values::settled).toList();
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    static Table read(Path file, Form form) {
        String text = Encodings.decode(Disk.read(file));
        try {
            char separator = SEPARATORS.stream()
                    .max(Comparator.comparingLong(one -> text.lines()
                            .limit(20)
                            .mapToLong(
                                    line -> line.chars().filter(c -> c == one).count())
                            .sum()))
                    .orElseThrow();
            return Table.of(Csv.read(text, separator));
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }
}
