package unitdesk.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;

/**
 * Puts a policy's filings in the order in which they must have been sent. Numbers give that within a level. Between
 * levels only the records tell: each filing repeats what stood when it was made.
 */
@Internal
public final class Chronology {
    private static final int COST_OF_A_MISMATCH = 1000;

    /** The search gives up after this many orders, and keeps the one that it was given. */
    private static final int MOST_STEPS = 400;

    /** The start of an order. {@code serial} makes the search go deep, and take the given order first. */
    private record Prefix(History history, int cost, int serial) {}

    private Chronology() {}

    /** The order with the fewest faults and, among those, the nearest to the given one. */
    public static History of(History given) {
        if (given.levels().size() < 2) {
            return new History(given.inOrder());
        }
        History preferred = byNumberWithinLevels(given);
        Queue<Prefix> open = new PriorityQueue<>(
                Comparator.comparingInt(Prefix::cost).thenComparing(Prefix::serial, Comparator.reverseOrder()));
        open.add(new Prefix(History.NONE, 0, 0));
        Set<Map<ReportLevel, Long>> seen = new HashSet<>();
        for (int serial = 0; !open.isEmpty() && seen.size() < MOST_STEPS; ) {
            Prefix prefix = open.remove();
            List<Filing> sent = prefix.history.filings();
            if (sent.size() == preferred.filings().size()) {
                return prefix.history;
            }
            // What the levels hold depends only on how many filings each has had.
            Map<ReportLevel, Long> counts =
                    sent.stream().collect(Collectors.groupingBy(Filing::level, Collectors.counting()));
            if (seen.add(counts)) {
                List<Filing> next = next(preferred, counts);
                Collections.reverse(next);
                for (Filing filing : next) {
                    open.add(new Prefix(
                            prefix.history.with(filing),
                            prefix.cost + cost(filing, prefix.history, preferred),
                            ++serial));
                }
            }
        }
        return preferred;
    }

    /** The mismatches that remain in the best order. */
    static List<String> mismatches(History ordered) {
        return ordered.filings().stream()
                .flatMap(filing -> Fit.of(filing, ordered.until(filing)).mismatches().stream()
                        .map(words -> "Report " + filing.label() + ": " + words))
                .toList();
    }

    private static int cost(Filing filing, History before, History all) {
        Fit fit = Fit.of(filing, before);
        boolean tooEarly = !fit.reached() && all.missing(filing.level()).isEmpty();
        return tooEarly
                ? COST_OF_A_MISMATCH * COST_OF_A_MISMATCH
                : (fit.mismatches().isEmpty() ? 0 : COST_OF_A_MISMATCH)
                        + (fit.doubts().isEmpty() ? 0 : 1);
    }

    /** Each level's first filing that is still to come, in the preferred order. */
    private static List<Filing> next(History preferred, Map<ReportLevel, Long> counts) {
        Map<ReportLevel, Long> passed = new HashMap<>();
        List<Filing> next = new ArrayList<>();
        for (Filing filing : preferred.filings()) {
            if (passed.merge(filing.level(), 1L, Long::sum) == counts.getOrDefault(filing.level(), 0L) + 1) {
                next.add(filing);
            }
        }
        return next;
    }

    private static History byNumberWithinLevels(History given) {
        Map<ReportLevel, Deque<Filing>> levels = given.inOrder().stream()
                .collect(Collectors.groupingBy(Filing::level, Collectors.toCollection(ArrayDeque::new)));
        return new History(given.filings().stream()
                .map(filing ->
                        Objects.requireNonNull(levels.get(filing.level())).remove())
                .toList());
    }
}
