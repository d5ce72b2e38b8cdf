package unitdesk.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import unitdesk.exchange.Limits;
import unitdesk.reference.TableSize;
import unitdesk.unit.BadInputException;

/** The sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Spreadsheet {
    /** What the reader does not know, each with the spelling that it does: Strict Open XML's names, and ISO dates. */
    private static final Map<String, String> RESPELLINGS = Map.of(
            "http://purl.oclc.org/ooxml/spreadsheetml/main",
                    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
                    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
            " t=\"d\"", " t=\"str\"");

    private Spreadsheet() {}

    static List<Grid> sheets(byte[] bytes) {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(respelled(bytes)), new ReadingOptions(true, true))) {
            List<Grid> grids = new ArrayList<>();
            TableSize size = new TableSize();
            ShownNumber numbers = new ShownNumber(workbook.isDate1904());
            for (Sheet sheet : workbook.getSheets().toList()) {
                boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                Grid.Builder grid = new Grid.Builder(sheet.getName(), hidden, size);
                try (Stream<Row> rows = hidden ? Stream.empty() : sheet.openStream()) {
                    rows.forEach(row -> {
                        if (row.isHidden()) {
                            grid.hide(row.getRowNum());
                        }
                        row.stream()
                                .filter(Objects::nonNull)
                                .forEach(cell -> grid.put(row.getRowNum(), cell.getColumnIndex(), text(cell, numbers)));
                    });
                }
                grids.add(grid.build());
            }
            return grids;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "This is not a spreadsheet that can be read. Save it again as .xlsx or .csv.", e);
        }
    }

    /** The file in the spelling that the reader knows, unless it unpacks to too much. */
    private static byte[] respelled(byte[] bytes) throws IOException {
        long left = Limits.WHOLE_FILE_BYTES;
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String part;
                try (InputStream in = zip.getInputStream(entry)) {
                    part = new String(
                            Limits.capped(in, Limits.WHOLE_FILE_BYTES, "The spreadsheet unpacks to")
                                    .readAllBytes(),
                            StandardCharsets.ISO_8859_1);
                }
                left -= part.length();
                if (left < 0) {
                    throw Limits.tooLarge("The spreadsheet unpacks to", Limits.WHOLE_FILE_BYTES);
                }
                // In shared strings, the same letters would be a cell's own text.
                for (Map.Entry<String, String> spelling : RESPELLINGS.entrySet()) {
                    part = entry.getName().contains("sharedStrings")
                                    && !spelling.getKey().startsWith("http")
                            ? part
                            : part.replace(spelling.getKey(), spelling.getValue());
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(part.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return copy.toByteArray();
    }

    private static String text(Cell cell, ShownNumber numbers) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return numbers.text(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        return cell.getValue() == null && cell.getFormula() != null
                ? Grid.NO_VALUE
                : Objects.toString(cell.getValue(), "");
    }
}
