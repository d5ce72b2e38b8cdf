package unitdesk.reference;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import unitdesk.unit.BadInputException;

/** Separated values, to and from text. */
public final class Csv {
    private static final CsvFactory FACTORY = new CsvFactory();

    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

    private Csv() {}

    /** The rows that are not empty. */
    public static List<Table.Row> read(String text, char separator) {
        List<Table.Row> rows = new ArrayList<>();
        TableSize size = new TableSize();
        int line = 1;
        try (CsvParser parser = FACTORY.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(size.shared(parser.getText()));
                    size.addCells(1);
                } else if (token == JsonToken.END_ARRAY) {
                    Table.Row row = new Table.Row(line++, List.copyOf(cells));
                    if (!row.isBlank()) {
                        size.addRow();
                        rows.add(row);
                    }
                    cells.clear();
                }
            }
        } catch (IOException e) {
            throw new BadInputException("Row " + line + " has a quotation mark that is stray or never closed.", e);
        }
        return rows;
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it, which keeps it text. */
    public static String write(Table table, char separator) {
        StringWriter text = new StringWriter();
        try (CsvGenerator out = FACTORY.createGenerator(text)) {
            out.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            out.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator).withLineSeparator("\r\n"));
            write(table.headings(), out);
            for (Table.Row row : table.rows()) {
                write(row.cells(), out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(List<String> cells, CsvGenerator out) throws IOException {
        out.writeArray(
                cells.stream()
                        .map(cell -> FORMULA.matcher(cell).lookingAt() ? "'" + cell.stripLeading() : cell)
                        .toArray(String[]::new),
                0,
                cells.size());
    }
}
