package unitdesk.ui.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.filing.Link;
import unitdesk.reference.Policy;
import unitdesk.store.Listing;
import unitdesk.ui.desk.Desk;
import unitdesk.unit.ReportLevel;

/** The unit list's lines under their headings, with what is overdue or due soon first. */
final class UnitListModel {
    private static final int SOON_DAYS = 60;

    /** The headings, in order. */
    enum Section {
        OVERDUE("Overdue"),
        DUE_SOON("Due soon"),
        DRAFTS("Drafts"),
        EXPORTED("Exported"),
        FILED("Filed");

        private final String title;

        Section(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** A line of the list. */
    sealed interface Item permits Heading, UnitLine {}

    record Heading(Section section, int count) implements Item {}

    private static final Comparator<UnitLine> ORDER = Comparator.comparing(UnitLine::section)
            .thenComparing(line -> line.due().orElse(LocalDate.MAX))
            .thenComparing(UnitLine::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(UnitLine::policyNumber)
            .thenComparing(UnitLine::detail);

    private final Desk desk;
    private IdentityHashMap<Listing, UnitLine> lines = new IdentityHashMap<>();
    private List<UnitLine> all = List.of();
    private final IdentityHashMap<UnitLine, String> searched = new IdentityHashMap<>();
    private LocalDate day = LocalDate.MIN;

    UnitListModel(Desk desk) {
        this.desk = desk;
    }

    /** Takes in what has changed in the library. The other lines are kept, and in order, so that sorting is quick. */
    void follow() {
        LocalDate today = desk.settings().reference().today();
        IdentityHashMap<Listing, UnitLine> before = today.equals(day) ? lines : new IdentityHashMap<>();
        Set<UnitLine> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<UnitLine> kept = Collections.newSetFromMap(new IdentityHashMap<>(before.size()));
        day = today;
        lines = new IdentityHashMap<>(before.size());
        desk.library().listings().forEach(listing -> {
            UnitLine known = before.get(listing);
            UnitLine line = known == null ? line(listing, today) : known;
            lines.put(listing, line);
            (known == null ? fresh : kept).add(line);
        });
        searched.keySet().retainAll(kept);
        all = Stream.of(all.stream().filter(kept::contains), fresh.stream(), unbegun(today))
                .flatMap(some -> some)
                .sorted(ORDER)
                .toList();
    }

    int size() {
        return all.size();
    }

    /** The lines that have every word of the search in their name, number, state, date or stage. */
    List<Item> items(String search) {
        List<String> words = Pattern.compile("\\s+")
                .splitAsStream(search.strip().toLowerCase(Locale.ROOT))
                .toList();
        Map<Section, List<UnitLine>> sections = all.stream()
                .filter(line -> search.isBlank() || words.stream().allMatch(searched(line)::contains))
                .collect(Collectors.groupingBy(UnitLine::section, TreeMap::new, Collectors.toList()));
        List<Item> items = new ArrayList<>();
        sections.forEach((section, found) -> {
            items.add(new Heading(section, found.size()));
            items.addAll(found);
        });
        return items;
    }

    private String searched(UnitLine line) {
        return searched.computeIfAbsent(line, any -> (line.name() + " " + line.detail()).toLowerCase(Locale.ROOT));
    }

    private static UnitLine line(Listing listing, LocalDate today) {
        Section byStage = listing.stage().isDraft()
                ? Section.DRAFTS
                : listing.stage() == Listing.Stage.EXPORTED ? Section.EXPORTED : Section.FILED;
        Optional<LocalDate> due = listing.due();
        return new UnitLine.Stored(due.flatMap(day -> urgency(day, today)).orElse(byStage), listing, due);
    }

    private Stream<UnitLine> unbegun(LocalDate today) {
        List<Policy> policies = desk.settings().reference().carrier().policies();
        Set<String> begun = policies.isEmpty()
                ? Set.of()
                : desk.library()
                        .listings()
                        .flatMap(listing -> listing.links().stream())
                        .collect(Collectors.toSet());
        return policies.stream()
                .filter(policy -> policy.is(Policy.STATUS, Policy.Status.IN_FORCE)
                        && !begun.contains(Link.of(policy.link()).orElseThrow().toString()))
                .flatMap(policy -> urgency(ReportLevel.FIRST.dueOn(policy.require(Policy.EFFECTIVE)), today).stream()
                        .<UnitLine>map(section -> new UnitLine.Unbegun(section, policy)));
    }

    private static Optional<Section> urgency(LocalDate due, LocalDate today) {
        if (due.isBefore(today)) {
            return Optional.of(Section.OVERDUE);
        }
        return due.isAfter(today.plusDays(SOON_DAYS)) ? Optional.empty() : Optional.of(Section.DUE_SOON);
    }
}
