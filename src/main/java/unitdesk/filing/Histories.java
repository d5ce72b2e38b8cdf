package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The histories of many policies, each told from the others as {@link Belonging} tells them. */
public final class Histories {
    private final Map<Link, List<List<PackedFiling>>> byLink = new HashMap<>();

    /** The history that goes by this link data or, if none does, the last that once did. */
    public History of(Link link) {
        List<History> once = byLink.getOrDefault(link, List.of()).stream()
                .map(Histories::unpacked)
                .toList();
        return once.stream()
                .filter(history -> history.goesBy(link))
                .findFirst()
                .orElse(once.isEmpty() ? History.NONE : once.get(once.size() - 1));
    }

    /** What was filed for this filing's policy, under its link data or under that which it corrects. */
    public History of(Filing filing) {
        return unpacked(homes(filing).stream().flatMap(List::stream).toList());
    }

    public List<History> all() {
        return byLink.values().stream()
                .flatMap(List::stream)
                .distinct()
                .map(Histories::unpacked)
                .toList();
    }

    public void add(Filing filing) {
        List<List<PackedFiling>> homes = homes(filing);
        List<PackedFiling> history = Stream.concat(
                        homes.stream().flatMap(List::stream), Stream.of(new PackedFiling(filing)))
                .toList();
        history.stream().flatMap(packed -> packed.head().links()).distinct().forEach(link -> {
            List<List<PackedFiling>> owners = byLink.computeIfAbsent(link, any -> new ArrayList<>(1));
            owners.removeAll(homes);
            owners.add(history);
        });
    }

    private List<List<PackedFiling>> homes(Filing filing) {
        return Belonging.homes(
                filing,
                filing.links()
                        .flatMap(link -> byLink.getOrDefault(link, List.of()).stream())
                        .distinct()
                        .toList(),
                Histories::unpacked);
    }

    private static History unpacked(List<PackedFiling> filings) {
        return new History(filings.stream().map(PackedFiling::unpacked).toList());
    }
}
