package unitdesk.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import unitdesk.exchange.Limits;
import unitdesk.reference.Table;
import unitdesk.reference.TableSize;
import unitdesk.unit.BadInputException;

/** The sheets of an xlsx file, as rows of text. A formula gives the value that was saved with it. */
final class Spreadsheet {
    /** A spreadsheet keeps 15 digits, and shows noise past them. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Set<Integer> BUILT_IN_DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

    private Spreadsheet() {}

    static List<List<Table.Row>> sheets(byte[] bytes) {
        try {
            requireModestSize(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<List<Table.Row>> sheets = new ArrayList<>();
                TableSize size = new TableSize();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        List<Table.Row> filled = new ArrayList<>();
                        rows.forEach(row -> {
                            size.addCells(row.getCellCount());
                            Table.Row cells = new Table.Row(
                                    row.getRowNum(),
                                    row.stream().map(Spreadsheet::text).toList());
                            if (!cells.isBlank()) {
                                size.addRow();
                                filled.add(cells);
                            }
                        });
                        sheets.add(filled);
                    }
                }
                return sheets;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "This is not a spreadsheet that can be read. Save it again as .xlsx or .csv.", e);
        }
    }

    private static void requireModestSize(byte[] bytes) throws IOException {
        long left = Limits.WHOLE_FILE_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    left -= Limits.capped(part, Limits.WHOLE_FILE_BYTES, "The spreadsheet unpacks to")
                            .transferTo(OutputStream.nullOutputStream());
                }
                if (left < 0) {
                    throw Limits.tooLarge("The spreadsheet unpacks to", Limits.WHOLE_FILE_BYTES);
                }
            }
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), "");
        }
        if (cell.getType() == CellType.NUMBER && isDate(cell)) {
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal exact = number.round(DIGITS).stripTrailingZeros();
        // With three decimals, the text could be taken for thousands. A stored number cannot.
        return Math.abs(exact.scale()) > 30
                ? exact.toString()
                : (exact.scale() == 3 ? exact.setScale(4) : exact).toPlainString();
    }

    private static boolean isDate(Cell cell) {
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
        return (cell.getDataFormatId() != null && BUILT_IN_DATE_FORMATS.contains(cell.getDataFormatId()))
                || format.matches("(?i).*(yy|dd).*");
    }
}
