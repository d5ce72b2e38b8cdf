package unitdesk.ui.units;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.check.Tally;
import unitdesk.reference.Policy;
import unitdesk.store.Listing;
import unitdesk.ui.desk.Position;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** A unit in the list. Of thousands only a screenful is ever seen, so its words are put together on demand. */
sealed interface UnitLine extends UnitListModel.Item {
    UnitListModel.Section section();

    String name();

    String policyNumber();

    String state();

    Optional<LocalDate> effective();

    Optional<LocalDate> due();

    Tally tally();

    /** The user's unit that the line opens. */
    Optional<Position> unit();

    /** What a search finds it by, beyond what is shown. */
    String alsoFoundBy();

    /** How far the unit has come. */
    String progress();

    /** When the report that is still to be sent is valued and due. */
    Optional<String> dates();

    default String detail() {
        return Stream.of(policyNumber(), state(), effective().map(Shown::date).orElse(""))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "))
                + "\n" + progress();
    }

    private static String dates(String lead, ReportLevel level, LocalDate effective) {
        DateTimeFormatter brief = DateTimeFormatter.ofPattern("M/d/uu", Locale.ROOT);
        return lead + " " + brief.format(level.valuedOn(effective)) + ", due " + brief.format(level.dueOn(effective));
    }

    /** A unit of the user's. */
    record Stored(UnitListModel.Section section, Listing listing, Optional<LocalDate> due) implements UnitLine {
        @Override
        public String name() {
            return listing.name().isEmpty() ? "New unit" : listing.name();
        }

        @Override
        public String policyNumber() {
            return listing.policyNumber();
        }

        @Override
        public String state() {
            return listing.state();
        }

        @Override
        public Optional<LocalDate> effective() {
            return listing.effective();
        }

        @Override
        public Tally tally() {
            return listing.tally();
        }

        @Override
        public String alsoFoundBy() {
            return listing.alsoFoundBy();
        }

        @Override
        public Optional<Position> unit() {
            return Optional.of(Position.of(listing));
        }

        @Override
        public String progress() {
            return Shown.capitalized(listing.inWords());
        }

        @Override
        public Optional<String> dates() {
            return listing.dueLevel()
                    .flatMap(level -> effective()
                            .map(day -> UnitLine.dates(
                                    level.equals(listing.level()) ? "Valued" : "Next valued", level, day)));
        }
    }

    /** A policy of the carrier's list whose first report no one has begun. */
    record Unbegun(UnitListModel.Section section, Policy policy) implements UnitLine {
        @Override
        public String name() {
            return policy.get(Policy.NAME).orElse(policyNumber());
        }

        @Override
        public String policyNumber() {
            return policy.require(Policy.NUMBER);
        }

        @Override
        public String state() {
            return policy.require(Policy.STATE).name();
        }

        @Override
        public Optional<LocalDate> effective() {
            return policy.get(Policy.EFFECTIVE);
        }

        @Override
        public Optional<LocalDate> due() {
            return effective().map(ReportLevel.FIRST::dueOn);
        }

        @Override
        public Tally tally() {
            return Tally.NONE;
        }

        @Override
        public String alsoFoundBy() {
            return policy.get(Policy.FEIN).orElse("");
        }

        @Override
        public Optional<Position> unit() {
            return Optional.empty();
        }

        @Override
        public String progress() {
            return "Not begun: Enter starts it";
        }

        @Override
        public Optional<String> dates() {
            return effective().map(day -> UnitLine.dates("Valued", ReportLevel.FIRST, day));
        }
    }
}
