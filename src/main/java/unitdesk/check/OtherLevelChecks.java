package unitdesk.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import unitdesk.filing.Alignment;
import unitdesk.filing.Changes;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.OtherLevel;
import unitdesk.filing.Surroundings;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** What has to be the same at every level of a policy: the link data, and what identifies each claim. */
final class OtherLevelChecks {
    private static final String FIX = "Draft the corrections";

    private OtherLevelChecks() {}

    static void run(CheckedUnit checked) {
        if (checked.around().start().isEmpty()) {
            return;
        }
        Header.LINK.forEach(field -> link(checked, field));
        Changes changes = checked.changes().orElseThrow();
        for (int row : changes.renumberedClaims()) {
            renumbered(
                    checked,
                    new CheckedUnit.ClaimAt(row, checked.unit().losses().get(row)),
                    changes.filedClaim(row).orElseThrow());
        }
        checked.around().stranded().forEach(stranded -> stranded(checked, stranded));
    }

    static void claim(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Surroundings around = checked.around();
        if (around.others().isEmpty() || at.claim().get(Claim.NUMBER).isEmpty()) {
            return;
        }
        compare(checked, at, other -> around.renumbered().counterpart(at.claim(), other.own()));
        around.others().stream()
                .filter(other -> other.level().compareTo(checked.baseline().level()) > 0)
                .findFirst()
                .filter(next -> at.claim().isOpen() && around.lacks(next, at.claim()))
                .ifPresent(next -> checked.report(Finding.of(
                                Rule.OTHER_LEVELS,
                                at.at(Claim.STATUS),
                                "The claim is open here, and the {} does not report it. Only a closed claim carries on by itself.",
                                next.level())
                        .with(align(checked, at))));
    }

    /** A claim that this very draft renumbers is known elsewhere by the number that it had. */
    private static void renumbered(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        if (at.claim().get(Claim.NUMBER).isEmpty()) {
            return;
        }
        Surroundings around = checked.around();
        // That a later level lacks the new number follows from the same cause.
        if (around.others().stream()
                .anyMatch(other ->
                        around.renumbered().counterpart(was, other.own()).isPresent())) {
            checked.findings()
                    .removeIf(finding -> finding.rule() == Rule.OTHER_LEVELS
                            && finding.place().equals(at.at(Claim.STATUS)));
        }
        compare(
                checked,
                at,
                other ->
                        around.renumbered().counterpart(at.claim(), other.own()).isPresent()
                                ? Optional.empty()
                                : around.renumbered().counterpart(was, other.own()));
    }

    private static void compare(
            CheckedUnit checked, CheckedUnit.ClaimAt at, Function<OtherLevel, Optional<Claim>> counterpart) {
        Map<Field<?>, Map<String, List<Integer>>> values = new LinkedHashMap<>();
        for (OtherLevel other : checked.around().others()) {
            counterpart
                    .apply(other)
                    .ifPresent(there -> Alignment.differences(
                                    at.claim(), checked.header(), there, other.header(), checked.tables())
                            .forEach(field -> add(
                                    values.computeIfAbsent(field, any -> new LinkedHashMap<>()),
                                    text(there, other.header(), field),
                                    other)));
        }
        values.forEach((field, elsewhere) -> {
            if (field == Claim.CLASS && !checked.isCorrection()) {
                return;
            }
            Finding finding = differs(at.at(field), text(at.claim(), checked.header(), field), elsewhere);
            Optional<String> newer = checked
                    .around()
                    .renumbered()
                    .after(at.claim().require(Claim.NUMBER))
                    .stream()
                    .filter(number -> field == Claim.NUMBER && elsewhere.containsKey(number))
                    .reduce((one, later) -> later);
            checked.report(newer.map(
                            number -> finding.fixedBy("Use " + number, unit -> withNumber(unit, at.index(), number)))
                    .orElseGet(() -> finding.with(align(checked, at))));
        });
    }

    /** The level may carry the same claim from below under its new number, and must not count it twice. */
    private static Unit withNumber(Unit unit, int row, String number) {
        OptionalInt carried = unit.indexOfClaim(number);
        return unit.changeLosses(claims -> {
            claims.set(row, claims.get(row).with(Claim.NUMBER, number));
            carried.ifPresent(claims::remove);
        });
    }

    private static void link(CheckedUnit checked, Field<?> field) {
        Header header = checked.header();
        Map<String, List<Integer>> elsewhere = new LinkedHashMap<>();
        for (OtherLevel other : checked.around().others()) {
            if (header.get(field).isPresent()
                    && other.header().get(field).isPresent()
                    && !header.agreesWith(other.header(), field)) {
                add(elsewhere, Shown.value(other.header().require(field)), other);
            }
        }
        if (!elsewhere.isEmpty()) {
            checked.report(differs(Place.header(field), Shown.value(header.require(field)), elsewhere)
                    .with(new Fix.Align(FIX, levelWithNewest(checked, field), Optional.empty())));
        }
    }

    /** The level whose link data the others should take: this one if the draft changes it, and else the one that was corrected last. */
    private static ReportLevel levelWithNewest(CheckedUnit checked, Field<?> field) {
        ReportLevel own = checked.baseline().level();
        if (checked.changes().orElseThrow().isChanged(Place.header(field))) {
            return own;
        }
        History history = checked.baseline().history();
        Optional<Filing> lastCorrected = history.filings().stream()
                .filter(filing -> filing.previousLink()
                        .filter(old -> !old.equals(filing.link()))
                        .isPresent())
                .reduce((earlier, later) -> later);
        List<OtherLevel> differing = checked.around().others().stream()
                .filter(other -> !other.header().agreesWith(checked.header(), field))
                .toList();
        Stream<OtherLevel> drafted = differing.stream()
                .filter(other -> history.last(other.level())
                        .filter(filed -> !Link.of(other.header()).equals(Optional.of(filed.link())))
                        .isPresent());
        Stream<OtherLevel> filed =
                differing.stream().filter(other -> Link.of(other.header()).equals(lastCorrected.map(Filing::link)));
        return Stream.concat(drafted, filed).map(OtherLevel::level).findFirst().orElse(own);
    }

    private static void stranded(CheckedUnit checked, Surroundings.Stranded stranded) {
        String number = stranded.claim().require(Claim.NUMBER);
        boolean here = stranded.lackedAt().equals(checked.baseline().level());
        if (here
                && (checked.unit().indexOfClaim(number).isPresent()
                        || checked.around().renumbered().goesOn(stranded.claim(), checked.unit()))) {
            return;
        }
        Finding finding = Finding.of(
                Rule.OTHER_LEVELS,
                Place.header(Header.LEVEL),
                "Claim {} is open on the {}, and the {} does not report it. It is reported until it closes.",
                number,
                stranded.openAt(),
                stranded.lackedAt());
        checked.report(
                here
                        ? finding.fixedBy(
                                "Add it here", unit -> unit.changeLosses(claims -> claims.add(stranded.claim())))
                        : finding.with(new Fix.Align(FIX, stranded.openAt(), Optional.of(number))));
    }

    private static Finding differs(Place place, String here, Map<String, List<Integer>> elsewhere) {
        return Finding.of(
                Rule.OTHER_LEVELS,
                place,
                "{} is {} here, and {}. It has to be the same at every level.",
                place.field().label(),
                here,
                Shown.list(
                        elsewhere.entrySet().stream()
                                .map(value -> value.getKey() + " at level " + Shown.list(value.getValue(), "and"))
                                .toList(),
                        "and"));
    }

    private static void add(Map<String, List<Integer>> levelsByValue, String value, OtherLevel other) {
        levelsByValue
                .computeIfAbsent(value, any -> new ArrayList<>())
                .add(other.level().number());
    }

    private static Fix align(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        return new Fix.Align(FIX, checked.baseline().level(), at.claim().get(Claim.NUMBER));
    }

    private static String text(Claim claim, Header header, Field<?> field) {
        return claim.get(field)
                .map(Shown::value)
                .orElse(header.entry(Header.STATE).text());
    }
}
