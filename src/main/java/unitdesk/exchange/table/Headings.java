package unitdesk.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.reference.Table;
import unitdesk.unit.Field;

/** Tells which field a column is, from its key, its label or one of its usual names. */
final class Headings {
    private static final Map<String, Set<String>> USUAL = Table.shipped(Headings.class, "headings.csv").rows().stream()
            .collect(Collectors.toMap(
                    row -> row.cell(0),
                    row -> Stream.of(row.cell(1).split("\\|", -1))
                            .map(Table::plain)
                            .collect(Collectors.toSet())));

    private Headings() {}

    /** Each column's field. Where two columns could be one field, its own key or label comes before a usual name. */
    static List<Optional<Field<?>>> match(List<String> headings, List<Field<?>> fields) {
        List<String> plain = headings.stream()
                .map(heading -> Table.plain(heading.replaceAll("\\(.*?\\)", "")))
                .toList();
        List<Optional<Field<?>>> matches = new ArrayList<>(Collections.nCopies(headings.size(), Optional.empty()));
        for (boolean usual : new boolean[] {false, true}) {
            List<Field<?>> free = fields.stream()
                    .filter(field -> !matches.contains(Optional.of(field)))
                    .toList();
            for (int column = 0; column < plain.size(); column++) {
                String heading = plain.get(column);
                if (matches.get(column).isEmpty()) {
                    matches.set(
                            column,
                            free.stream()
                                    .filter(field -> names(field, usual).contains(heading))
                                    .findFirst());
                }
            }
        }
        return matches;
    }

    private static Set<String> names(Field<?> field, boolean usual) {
        return usual
                ? USUAL.getOrDefault(field.key(), Set.of())
                : Set.copyOf(List.of(Table.plain(field.key()), Table.plain(field.label())));
    }
}
