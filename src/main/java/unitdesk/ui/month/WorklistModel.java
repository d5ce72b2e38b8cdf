package unitdesk.ui.month;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.month.Search;
import unitdesk.unit.Shown;

/** The worklist's rows, their counts, and which of them a filter lets through. */
final class WorklistModel {
    /** What the rows can be narrowed to. Those that are not yet due show only when they are asked or searched for. */
    enum Show {
        ALL("All", (row, today) -> row.status() != WorkRow.Status.NOT_DUE),
        OVERDUE("Overdue", (row, today) -> row.monthsOverdue(today) > 0),
        DUE("Due", (row, today) -> row.owed() && row.isValued(today) && row.monthsOverdue(today) == 0),
        TO_START("To start", (row, today) -> row.status() == WorkRow.Status.TO_START),
        NOT_READY("Not ready", (row, today) -> row.isDraft() && !row.isReady()),
        READY("Ready", (row, today) -> row.isReady()),
        REJECTED("Rejected", (row, today) -> row.status() == WorkRow.Status.REJECTED),
        AWAITING("Awaiting answer", (row, today) -> row.status() == WorkRow.Status.AWAITING),
        ACCEPTED("Accepted", (row, today) -> row.status() == WorkRow.Status.ACCEPTED),
        NOT_DUE("Not yet due", (row, today) -> row.status() == WorkRow.Status.NOT_DUE);

        private final String title;

        @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
        private final BiPredicate<WorkRow, LocalDate> test;

        Show(String title, BiPredicate<WorkRow, LocalDate> test) {
            this.title = title;
            this.test = test;
        }

        String title() {
            return title;
        }
    }

    private List<WorkRow> all = List.of();
    private LocalDate today = LocalDate.MIN;

    /** A file's reports keep their order. */
    void set(List<WorkRow> rows, boolean sort, LocalDate day) {
        all = sort ? rows.stream().sorted(WorkColumn.USUAL_ORDER).toList() : rows;
        today = day;
    }

    List<WorkRow> all() {
        return all;
    }

    long count(Show show) {
        return all.stream().filter(row -> show.test.test(row, today)).count();
    }

    List<YearMonth> months() {
        return all.stream()
                .flatMap(row -> row.valued().stream())
                .distinct()
                .sorted()
                .map(YearMonth::from)
                .toList();
    }

    /** "Overdue: 5 by 1 month, 4 by 2 months.", or empty. */
    String overdueInWords() {
        int most = 6;
        Map<Long, Long> counts = all.stream()
                .map(row -> row.monthsOverdue(today))
                .filter(months -> months > 0)
                .collect(Collectors.groupingBy(months -> Math.min(months, most), TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? ""
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " by " + Shown.count(count.getKey(), "month")
                                + (count.getKey() == most ? " or more" : ""))
                        .collect(Collectors.joining(", ", "Overdue: ", "."));
    }

    List<WorkRow> shown(Show show, Optional<YearMonth> valued, Search search, Optional<Comparator<WorkRow>> order) {
        boolean sought = show == Show.ALL && (!search.isEmpty() || valued.isPresent());
        Optional<LocalDate> day = valued.map(month -> month.atDay(1));
        Stream<WorkRow> rows = all.stream()
                .filter(row -> (sought || show.test.test(row, today))
                        && search.finds(row.text())
                        && (day.isEmpty() || day.equals(row.valued())));
        return order.map(rows::sorted).orElse(rows).toList();
    }
}
