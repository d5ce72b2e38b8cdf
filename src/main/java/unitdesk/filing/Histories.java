package unitdesk.filing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The histories of many policies, joined across corrections of their link data. */
public final class Histories {
    private final Map<Link, History> byLink = new HashMap<>();

    public History of(Link link) {
        return byLink.getOrDefault(link, History.NONE);
    }

    /** What was filed for this filing's policy, under its link data or under that which it corrects. */
    public History of(Filing filing) {
        return new History(filing.links()
                .map(this::of)
                .distinct()
                .flatMap(history -> history.filings().stream())
                .toList());
    }

    public List<History> all() {
        return byLink.values().stream().distinct().toList();
    }

    public void add(Filing filing) {
        History history = of(filing).with(filing);
        history.links().forEach(link -> byLink.put(link, history));
    }
}
