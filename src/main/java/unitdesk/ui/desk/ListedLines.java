package unitdesk.ui.desk;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.filing.OtherUnits;
import unitdesk.store.Listing;

/** The lines of the unit list, by policy and by link data. Any thread may read them. */
final class ListedLines {
    private final Map<String, List<Listing>> byPolicy = new ConcurrentHashMap<>();
    private final Map<String, List<String>> byLink = new ConcurrentHashMap<>();
    private final BookIndex index = new BookIndex();

    ListedLines(List<Listing> stored) {
        stored.stream().collect(Collectors.groupingBy(Listing::dossier)).forEach(this::put);
    }

    Stream<Listing> all() {
        return byPolicy.values().stream().flatMap(List::stream);
    }

    List<Listing> of(String id) {
        return byPolicy.getOrDefault(id, List.of());
    }

    List<String> idsUnder(String link) {
        return byLink.getOrDefault(link, List.of());
    }

    OtherUnits besides(String id) {
        return index.besides(id);
    }

    void put(String id, List<Listing> lines) {
        index.put(id, lines);
        linksOf(of(id))
                .forEach(link -> byLink.computeIfPresent(
                        link,
                        (any, ids) -> ids.size() == 1
                                ? null
                                : ids.stream()
                                        .filter(other -> !other.equals(id))
                                        .toList()));
        linksOf(lines)
                .forEach(link -> byLink.merge(
                        link,
                        List.of(id),
                        (ids, one) -> Stream.concat(ids.stream(), one.stream())
                                .sorted()
                                .toList()));
        if (lines.isEmpty()) {
            byPolicy.remove(id);
        } else {
            byPolicy.put(id, List.copyOf(lines));
        }
    }

    static Stream<String> linksOf(List<Listing> lines) {
        return lines.stream()
                .flatMap(line -> Stream.concat(line.links().stream(), line.formerLinks().stream()))
                .distinct();
    }
}
