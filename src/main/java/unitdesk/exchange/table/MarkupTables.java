package unitdesk.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import unitdesk.reference.TableSize;

/** The web pages and the XML of Excel 2003 that systems save under the name .xls. Each row is dropped once it is read. */
final class MarkupTables {
    private static final int MOST_SPAN = 1000;

    private final TableSize size = new TableSize();
    private final List<Grid> grids = new ArrayList<>();
    private final Map<String, String> formats = new HashMap<>();
    private final ShownNumber numbers = new ShownNumber(false);

    /** For each column, the last row that a merged cell from above reaches. */
    private final Map<Integer, Integer> mergedTo = new HashMap<>();

    private Optional<Grid.Builder> sheet = Optional.empty();
    private int row;

    private MarkupTables() {}

    static boolean recognizes(String text) {
        return Pattern.compile("(?i)\\s*<(\\?xml|!doctype|!--|html|head|meta|body|table|style|div|workbook)")
                .matcher(text)
                .lookingAt();
    }

    static List<Grid> sheets(String text) {
        boolean xml = Pattern.compile("<(\\w+:)?Workbook[\\s>]").matcher(text).find()
                && !Pattern.compile("(?i)<html").matcher(text).find();
        MarkupTables reader = new MarkupTables();
        try (StreamParser parser = new StreamParser(xml ? Parser.xmlParser() : Parser.htmlParser()).parse(text, "")) {
            parser.iterator().forEachRemaining(xml ? reader::takeXml : reader::takeHtml);
        }
        reader.endSheet();
        return reader.grids;
    }

    /** A page is one sheet. Its headings and paragraphs are rows of one cell, since they may name the policy. */
    private void takeHtml(Element element) {
        boolean line = element.normalName().matches("h[1-6]|p|caption") && element.closest("td, th") == null;
        if (line || element.nameIs("tr")) {
            sheet = sheet.or(() -> Optional.of(new Grid.Builder("", false, size)));
            row++;
            int column = 0;
            for (Element cell : line ? List.of(element) : element.children()) {
                column = put(column, cell.text(), count(cell, "colspan", 1), count(cell, "rowspan", 1));
            }
            element.empty().remove();
        }
    }

    private void takeXml(Element element) {
        switch (localName(element.normalName())) {
            case "numberformat" ->
                formats.put(
                        attribute(Objects.requireNonNullElse(element.parent(), element), "id"),
                        attribute(element, "format"));
            case "row" -> takeXmlRow(element);
            case "worksheet" -> {
                sheet = sheet.or(() -> Optional.of(new Grid.Builder(attribute(element, "name"), false, size)));
                endSheet();
                // A sheet says that it is hidden only after its rows.
                if (element.getAllElements().stream()
                        .anyMatch(option -> localName(option.normalName()).equals("visible")
                                && option.text().endsWith("Hidden"))) {
                    grids.set(grids.size() - 1, new Grid(attribute(element, "name"), true, List.of(), 0));
                }
            }
            default -> {}
        }
    }

    private void takeXmlRow(Element element) {
        sheet = sheet.or(() -> Optional.of(new Grid.Builder(
                element.parents().stream()
                        .filter(parent -> localName(parent.normalName()).equals("worksheet"))
                        .map(parent -> attribute(parent, "name"))
                        .findFirst()
                        .orElse(""),
                false,
                size)));
        row = count(element, "index", row + 1);
        if (attribute(element, "hidden").equals("1")) {
            sheet.orElseThrow().hide(row);
        }
        int column = 0;
        for (Element cell : element.children()) {
            column = put(
                    count(cell, "index", column + 1) - 1,
                    xmlText(cell),
                    1 + count(cell, "mergeacross", 0),
                    1 + count(cell, "mergedown", 0));
        }
        element.empty().remove();
    }

    private String xmlText(Element cell) {
        Optional<Element> data = cell.children().stream()
                .filter(child -> localName(child.normalName()).equals("data"))
                .findFirst();
        if (data.isEmpty()) {
            return attribute(cell, "formula").isEmpty() ? "" : Grid.NO_VALUE;
        }
        String text = data.get().text();
        String format = formats.getOrDefault(attribute(cell, "styleid"), "").replace("Percent", "0%");
        return attribute(data.get(), "type").equals("Number")
                        && text.matches("-?\\d{1,20}(\\.\\d{1,30})?([Ee][+-]?\\d{1,2})?")
                ? numbers.text(new BigDecimal(text), 0, format)
                : text;
    }

    /** Puts a cell in the first column from the given one that no merged cell covers, and gives the column after it. */
    private int put(int from, String text, int across, int down) {
        int column = Math.max(0, from);
        while (mergedTo.getOrDefault(column, 0) >= row) {
            column++;
        }
        sheet.orElseThrow().put(row, column, text);
        int end = column + Math.max(1, Math.min(across, MOST_SPAN));
        if (down > 1) {
            IntStream.range(column, end).forEach(covered -> mergedTo.put(covered, row + down - 1));
        }
        return end;
    }

    private void endSheet() {
        sheet.map(Grid.Builder::build).ifPresent(grids::add);
        sheet = Optional.empty();
        mergedTo.clear();
        row = 0;
    }

    private static int count(Element element, String name, int usual) {
        String text = attribute(element, name);
        return text.matches("\\d{1,7}") ? Integer.parseInt(text) : usual;
    }

    private static String attribute(Element element, String name) {
        return element.attributes().asList().stream()
                .filter(one -> localName(one.getKey()).equalsIgnoreCase(name))
                .map(Attribute::getValue)
                .findFirst()
                .orElse("");
    }

    private static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
