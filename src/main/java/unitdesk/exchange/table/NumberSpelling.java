package unitdesk.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import unitdesk.unit.Shown;
import unitdesk.unit.Unparsable;

/**
 * Whether a table's numbers have decimal points or decimal commas. A comma before three digits marks thousands unless
 * another cell shows otherwise.
 *
 * @param withComma a cell that can only have a decimal comma
 * @param withPoint a cell that can only have a decimal point, or commas for thousands
 */
record NumberSpelling(Optional<String> withComma, Optional<String> withPoint) {
    private static final Pattern COMMA = Pattern.compile(
            "[\\d ]*,(\\d{1,2}|\\d{4,})|(0|\\d{4,}),\\d{3}|\\d{1,3}([. ]\\d{3})+,\\d+|\\d{1,3}(\\.\\d{3}){2,}");
    private static final Pattern POINT = Pattern.compile(
            "[\\d ]*\\.(\\d{1,2}|\\d{4,})|(0?|\\d{4,})\\.\\d{3}|\\d{1,3}([, ]\\d{3})+\\.\\d+|\\d{1,3}(,\\d{3}){2,}");

    static NumberSpelling of(List<String> cells) {
        return new NumberSpelling(first(cells, COMMA), first(cells, POINT));
    }

    private static Optional<String> first(List<String> cells, Pattern pattern) {
        return cells.stream()
                .filter(cell -> cell.length() < 40
                        && pattern.matcher(bare(cell).replaceFirst("\\s*%$", ""))
                                .matches())
                .findFirst();
    }

    String respelled(String cell) throws Unparsable {
        String text = bare(cell);
        if (text.matches("[-–—]")) {
            return "0";
        }
        if (text.matches("\\d([.,]\\d+)?[Ee][+-]\\d+")) {
            throw new Unparsable(
                    "is in scientific notation, which may have lost digits. Format the column as plain numbers, and save it again.");
        }
        if (withComma.isEmpty()) {
            return text;
        }
        if (withPoint.isPresent()) {
            if (text.contains(",") && !POINT.matcher(text).matches()) {
                throw new Unparsable("may have a decimal comma or a thousands comma: the table has both "
                        + Shown.quoted(withComma.get()) + " and " + Shown.quoted(withPoint.get())
                        + ". Write its numbers one way.");
            }
            return text;
        }
        if (!text.matches("\\d{1,3}(\\.\\d{3})+(,.*)?|[^.]*")) {
            throw new Unparsable(
                    "has a point, and the table has decimal commas, as in " + Shown.quoted(withComma.get()) + ".");
        }
        return text.replace(".", "").replace(',', '.');
    }

    private static String bare(String cell) {
        return cell.replaceFirst("^(US\\$|USD|\\$)\\s*|\\s*(USD|\\$)$", "");
    }
}
