package unitdesk.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Entry;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Kinds;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.unit.Unparsable;
import unitdesk.unit.Values;

/**
 * A table's cells as entries of their columns' fields. What a spreadsheet does to a value is undone where the table
 * shows what was meant. Where it does not, the cell is bad, and says why.
 */
final class Cells {
    private static final Pattern WRAPPED = Pattern.compile("=\"(.*)\"|'([\\d=+@\\-].*)", Pattern.DOTALL);

    private final Table table;
    private final List<Optional<Field<?>>> mapping;
    private final Parser parser;
    private final NumberSpelling numbers;
    private final DateSpelling dates;

    Cells(Table table, List<Optional<Field<?>>> mapping, Parser parser) {
        this.table = table;
        this.mapping = mapping;
        this.parser = parser;
        this.numbers = NumberSpelling.of(texts(field -> field.kind().isFigure()));
        this.dates = DateSpelling.of(texts(field -> field.kind().equals(Kinds.DATE)));
    }

    /** The entry of a cell whose column is in use. */
    Optional<Entry<?>> entry(int row, int column) {
        return mapping.get(column)
                .map(field -> entry(field, table.rows().get(row).cell(column)));
    }

    /** The values with every cell of a row that is not empty put in, as far as their form has its field. */
    Values values(int row, Values into) {
        Values values = into;
        for (int column = 0; column < mapping.size(); column++) {
            Optional<Field<?>> field = mapping.get(column).filter(into.form().fields()::contains);
            values = field.isPresent()
                    ? put(values, field.get(), table.rows().get(row).cell(column))
                    : values;
        }
        return values;
    }

    /** An amount with its cents. Its cell must not be bad; an empty one is zero. */
    BigDecimal exact(int row, Field<Dollars> field) {
        String cell = table.rows().get(row).cell(mapping.indexOf(Optional.of(field)));
        return entry(Exposure.EXPOSURE, cell) instanceof Entry.Valid<BigDecimal> valid
                ? valid.value()
                : BigDecimal.ZERO;
    }

    /** What keeps the table as a whole from being read: a field in two columns, or a row that overflows the headings. */
    Optional<String> obstacle() {
        for (int column = 0; column < mapping.size(); column++) {
            int first = mapping.indexOf(mapping.get(column));
            if (mapping.get(column).isPresent() && first < column) {
                return Optional.of("The columns " + name(first) + " and " + name(column) + " are both "
                        + mapping.get(column).get().label() + ". Use one of them.");
            }
        }
        return table.rows().stream()
                .filter(row -> row.cells().stream().skip(mapping.size()).anyMatch(cell -> !cell.isBlank()))
                .findFirst()
                .map(
                        row -> "Row " + row.line()
                                + " has more cells than the table has headings. A value with a separator in it needs quotation marks.");
    }

    void requireSound() {
        obstacle().ifPresent(words -> {
            throw new BadInputException(words);
        });
    }

    /** A column as a message names it. */
    String name(int column) {
        return table.headings().get(column).isBlank()
                ? Integer.toString(column + 1)
                : Shown.quoted(table.headings().get(column));
    }

    private <T> Values put(Values values, Field<T> field, String text) {
        Entry<T> entry = entry(field, text);
        return entry instanceof Entry.Blank<T> ? values : values.withEntry(field, field.settled(entry));
    }

    private <T> Entry<T> entry(Field<T> field, String cell) {
        String text = unwrapped(cell);
        try {
            Entry<T> entry = parser.parse(field, text.isEmpty() ? text : respelled(field, text));
            return entry instanceof Entry.Invalid<T> invalid ? bad(field, text, invalid.reason()) : entry;
        } catch (Unparsable e) {
            return bad(field, text, String.valueOf(e.getMessage()));
        }
    }

    /** Text that would parse by itself gets a question mark, so that it stays bad in a draft. */
    private <T> Entry<T> bad(Field<T> field, String text, String reason) {

        return new Entry.Invalid<>(parser.parse(field, text) instanceof Entry.Valid<T> ? "?" + text : text, reason);
    }

    private String respelled(Field<?> field, String text) throws Unparsable {
        if (field.kind().equals(Kinds.DATE)) {
            return dates.respelled(text);
        }
        if (field.kind().isFigure()) {
            return numbers.respelled(text);
        }
        if (field == Claim.STATUS && text.matches("(?i)[oc]")) {
            return text.equalsIgnoreCase("o") ? Claim.OPEN : Claim.CLOSED;
        }
        if (field.kind().equals(Kinds.YES_NO) && text.matches("[01]")) {
            return text.equals("1") ? "yes" : "no";
        }
        // A code or a claim number that went through a column of numbers.
        return field.kind().equals(Kinds.TEXT) || field.kind().equals(Kinds.FREE_TEXT)
                ? text
                : text.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
    }

    private List<String> texts(Predicate<Field<?>> ofField) {
        return IntStream.range(0, mapping.size())
                .filter(column -> mapping.get(column).filter(ofField).isPresent())
                .boxed()
                .flatMap(column -> table.rows().stream().map(row -> unwrapped(row.cell(column))))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Without what keeps a spreadsheet from taking text for a number or a formula. */
    private static String unwrapped(String cell) {
        String text = cell.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        Matcher wrapped = WRAPPED.matcher(text);
        return wrapped.matches() ? Objects.requireNonNullElse(wrapped.group(1), wrapped.group(2)) : text;
    }
}
