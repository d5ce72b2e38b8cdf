package unitdesk.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import unitdesk.reference.Table;
import unitdesk.unit.Field;
import unitdesk.unit.Shown;

/** Tells the totals and remarks under a table's headings from its data. */
final class NotData {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(grand |sub-?|policy |report )?totals?( (for|of|claims|payroll|premium)\\b.*| \\(.*)?:?|sum");

    private NotData() {}

    /** What the row is instead, if it is no data. */
    static Optional<String> why(Table.Row row, List<Table.Row> above, List<Optional<Field<?>>> mapping) {
        List<Integer> filled = IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).isBlank())
                .boxed()
                .toList();
        IntPredicate isFigure = column -> column < mapping.size()
                && mapping.get(column).filter(field -> field.kind().isFigure()).isPresent();
        String first = row.cell(filled.get(0)).strip();
        if (TOTAL.matcher(first).matches()
                && filled.stream()
                        .skip(1)
                        .allMatch(column -> isFigure.test(column)
                                || row.cell(column).strip().matches("[$\\d][\\d.,$ ]*(?i: claims?)?"))) {
            return Optional.of("is a totals row");
        }
        if (filled.size() == 1
                && mapping.size() > 2
                && first.matches("(?s)#.*|.*\\p{L}{2}.*\\s.*\\s.*|(?i:page|source|notes?|printed)\\b.*")) {
            return Optional.of("is a remark, " + Shown.quoted(first));
        }
        boolean sums = above.size() > 1
                && filled.stream().allMatch(column -> isFigure.test(column) && isSum(row.cell(column), above, column));
        return Optional.of("adds up the rows above it").filter(any -> sums);
    }

    private static boolean isSum(String cell, List<Table.Row> above, int column) {
        Function<String, Optional<BigDecimal>> number = text -> Optional.of(text.replaceAll("[$,\\s]", ""))
                .filter(digits -> digits.matches("\\d{1,15}(\\.\\d{1,15})?"))
                .map(BigDecimal::new);
        BigDecimal sum = above.stream()
                .flatMap(row -> number.apply(row.cell(column)).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return number.apply(cell)
                .filter(total -> total.subtract(sum).abs().compareTo(BigDecimal.ONE) <= 0)
                .isPresent();
    }
}
