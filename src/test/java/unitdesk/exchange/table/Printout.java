package unitdesk.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Saves sheets of cells in the kinds of file that other systems make. A cell is text, a number or a date. */
enum Printout {
    CSV,
    TSV,
    XLSX,
    STRICT_XLSX,
    XLS,
    HTML,
    XML;

    boolean hasSheets() {
        return this != CSV && this != TSV && this != HTML;
    }

    /** A sheet whose name begins with "Old" is hidden. */
    byte[] of(Map<String, List<List<Object>>> sheets) throws IOException {
        List<List<Object>> first = sheets.values().iterator().next();
        return switch (this) {
            case CSV ->
                lines(first, "", cell -> "\"" + cell.toString().replace("\"", "\"\"") + "\"", ",", "\r\n")
                        .getBytes(StandardCharsets.UTF_8);
            case TSV -> lines(first, "", Object::toString, "\t", "\n").getBytes(StandardCharsets.UTF_16);
            case HTML ->
                ("<html><body><table>" + lines(first, "<tr>", cell -> "<td>" + escaped(cell) + "</td>", "", "</tr>\n")
                                + "</table>")
                        .getBytes(StandardCharsets.UTF_8);
            case XML -> xml(sheets).getBytes(StandardCharsets.UTF_8);
            case XLSX -> xlsx(sheets);
            case STRICT_XLSX -> strict(xlsx(sheets));
            case XLS -> xls(sheets);
        };
    }

    private static String lines(
            List<List<Object>> rows, String start, Function<Object, String> cell, String between, String end) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining(between, start, end)))
                .collect(Collectors.joining());
    }

    private static String escaped(Object cell) {
        return cell.toString().replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String xml(Map<String, List<List<Object>>> sheets) {
        StringBuilder text = new StringBuilder(
                "<?xml version=\"1.0\"?><Workbook xmlns:ss=\"urn:schemas-microsoft-com:office:spreadsheet\">");
        sheets.forEach((name, rows) -> text.append("<Worksheet ss:Name=\"" + name + "\"><Table>")
                .append(lines(
                        rows,
                        "<Row>",
                        cell -> "<Cell><Data ss:Type=\""
                                + (cell instanceof Number
                                        ? "Number\">" + cell
                                        : cell instanceof LocalDate
                                                ? "DateTime\">" + cell + "T00:00:00.000"
                                                : "String\">" + escaped(cell))
                                + "</Data></Cell>",
                        "",
                        "</Row>"))
                .append("</Table>"
                        + (name.startsWith("Old")
                                ? "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
                                : "")
                        + "</Worksheet>"));
        return text + "</Workbook>";
    }

    private static byte[] xlsx(Map<String, List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                sheet.setVisibilityState(name.startsWith("Old") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        Object cell = rows.get(row).get(column);
                        if (cell instanceof LocalDate day) {
                            sheet.value(row, column, day);
                            sheet.style(row, column).format("dd/mm/yy").set();
                        } else if (cell instanceof Number number) {
                            sheet.value(row, column, number);
                        } else {
                            sheet.value(row, column, cell.toString());
                        }
                    }
                }
            });
        }
        return bytes.toByteArray();
    }

    private static byte[] strict(byte[] xlsx) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(xlsx).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] xls(Map<String, List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            sheets.forEach((name, rows) -> {
                HSSFSheet sheet = book.createSheet(name);
                book.setSheetHidden(book.getSheetIndex(sheet), name.startsWith("Old"));
                for (List<Object> cells : rows) {
                    HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                    for (Object value : cells) {
                        HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (value instanceof LocalDate day) {
                            cell.setCellValue(day);
                            cell.setCellStyle(date);
                        } else if (value instanceof Number number) {
                            cell.setCellValue(number.doubleValue());
                        } else {
                            cell.setCellValue(value.toString());
                        }
                    }
                }
            });
            book.write(bytes);
        }
        return bytes.toByteArray();
    }
}
