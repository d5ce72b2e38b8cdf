package unitdesk.ui.units;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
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
import unitdesk.check.Tally;
import unitdesk.filing.Link;
import unitdesk.reference.Policy;
import unitdesk.store.Listing;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Position;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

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
    sealed interface Item {}

    record Heading(Section section, int count) implements Item {}

    /** A unit of the user's, or a policy of the carrier's list whose first report no one has begun. */
    record Line(
            Section section,
            String name,
            String detail,
            String dates,
            Tally tally,
            Optional<LocalDate> due,
            Optional<Position> unit,
            Optional<Policy> policy,
            String searched)
            implements Item {
        Line(
                Section section,
                String name,
                String detail,
                String dates,
                Tally tally,
                Optional<LocalDate> due,
                Optional<Position> unit,
                Optional<Policy> policy) {
            this(
                    section,
                    name,
                    detail,
                    dates,
                    tally,
                    due,
                    unit,
                    policy,
                    (name + " " + detail).toLowerCase(Locale.ROOT));
        }
    }

    private static final Comparator<Line> ORDER = Comparator.comparing(Line::section)
            .thenComparing(line -> line.due.orElse(LocalDate.MAX))
            .thenComparing(Line::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Line::detail);

    private static final DateTimeFormatter BRIEF = DateTimeFormatter.ofPattern("M/d/uu", Locale.ROOT);

    private final Desk desk;
    private IdentityHashMap<Listing, Line> lines = new IdentityHashMap<>();
    private List<Line> all = List.of();
    private LocalDate day = LocalDate.MIN;

    UnitListModel(Desk desk) {
        this.desk = desk;
    }

    /** Takes in what has changed in the library. The other lines are kept, and in order, so that sorting is quick. */
    void follow() {
        LocalDate today = desk.settings().reference().today();
        IdentityHashMap<Listing, Line> before = today.equals(day) ? lines : new IdentityHashMap<>();
        Set<Line> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Line> kept = Collections.newSetFromMap(new IdentityHashMap<>(before.size()));
        day = today;
        lines = new IdentityHashMap<>(before.size());
        desk.library().listings().forEach(listing -> {
            Line known = before.get(listing);
            Line line = known == null ? line(listing, today) : known;
            lines.put(listing, line);
            (known == null ? fresh : kept).add(line);
        });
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
        Map<Section, List<Line>> sections = all.stream()
                .filter(line -> search.isBlank() || words.stream().allMatch(line.searched::contains))
                .collect(Collectors.groupingBy(Line::section, TreeMap::new, Collectors.toList()));
        List<Item> items = new ArrayList<>();
        sections.forEach((section, found) -> {
            items.add(new Heading(section, found.size()));
            items.addAll(found);
        });
        return items;
    }

    private static Line line(Listing listing, LocalDate today) {
        Section byStage = listing.stage().isDraft()
                ? Section.DRAFTS
                : listing.stage() == Listing.Stage.EXPORTED ? Section.EXPORTED : Section.FILED;
        String detail = Stream.of(
                        listing.policyNumber(),
                        listing.state(),
                        listing.effective().map(Shown::date).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Line(
                listing.due().flatMap(due -> urgency(due, today)).orElse(byStage),
                listing.name().isEmpty() ? "New unit" : listing.name(),
                detail + "\n"
                        + Shown.capitalized(
                                listing.level() + ", " + listing.stage().name().toLowerCase(Locale.ROOT)),
                listing.dueLevel()
                        .flatMap(level ->
                                listing.effective().map(day -> dates(level, day, !level.equals(listing.level()))))
                        .orElse(""),
                listing.tally(),
                listing.due(),
                Optional.of(Position.of(listing)),
                Optional.empty());
    }

    private Stream<Line> unbegun(LocalDate today) {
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
                .flatMap(policy -> {
                    LocalDate effective = policy.require(Policy.EFFECTIVE);
                    LocalDate due = ReportLevel.FIRST.dueOn(effective);
                    return urgency(due, today).stream()
                            .map(section -> new Line(
                                    section,
                                    policy.get(Policy.NAME).orElse(policy.require(Policy.NUMBER)),
                                    policy.require(Policy.NUMBER) + " · " + policy.require(Policy.STATE) + " · "
                                            + Shown.date(effective) + "\nNot begun: Enter starts it",
                                    dates(ReportLevel.FIRST, effective, false),
                                    Tally.NONE,
                                    Optional.of(due),
                                    Optional.empty(),
                                    Optional.of(policy)));
                });
    }

    private static Optional<Section> urgency(LocalDate due, LocalDate today) {
        if (due.isBefore(today)) {
            return Optional.of(Section.OVERDUE);
        }
        return due.isAfter(today.plusDays(SOON_DAYS)) ? Optional.empty() : Optional.of(Section.DUE_SOON);
    }

    private static String dates(ReportLevel level, LocalDate effective, boolean next) {

        return (next ? "Next valued " : "Valued ") + BRIEF.format(level.valuedOn(effective)) + ", due "
                + BRIEF.format(level.dueOn(effective));
    }
}
