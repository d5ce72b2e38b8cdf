package unitdesk.filing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The histories of many policies, joined across corrections of their link data. */
public final class Histories {
    private final Map<Link, List<PackedFiling>> byLink = new HashMap<>();

    public History of(Link link) {
        return unpacked(byLink.getOrDefault(link, List.of()));
    }

    /** What was filed for this filing's policy, under its link data or under that which it corrects. */
    public History of(Filing filing) {
        return unpacked(before(filing).toList());
    }

    public List<History> all() {
        return byLink.values().stream().distinct().map(Histories::unpacked).toList();
    }

    public void add(Filing filing) {
        List<PackedFiling> history = Stream.concat(before(filing), Stream.of(new PackedFiling(filing)))
                .toList();
        history.stream().flatMap(PackedFiling::links).forEach(link -> byLink.put(link, history));
    }

    private Stream<PackedFiling> before(Filing filing) {
        return filing.links()
                .flatMap(link -> byLink.getOrDefault(link, List.of()).stream())
                .distinct();
    }

    private static History unpacked(List<PackedFiling> filings) {
        return new History(filings.stream().map(PackedFiling::unpacked).toList());
    }
}
