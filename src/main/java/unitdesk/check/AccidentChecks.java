package unitdesk.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Place;

/** Claims of one accident, and the serial numbers that join them. */
final class AccidentChecks {
    private record Numbered(int number, LocalDate date) {}

    private record Accident(LocalDate date, String cause) {}

    /** A claim with no catastrophe number, and the first claim of the same date and cause. */
    private record Pair(Accident accident, CheckedUnit.ClaimAt at, CheckedUnit.ClaimAt first) {}

    /** In a large unit many claims share a date and a cause by chance, so one finding covers them all. */
    private static final int MOST_SINGLED_OUT = 10;

    private AccidentChecks() {}

    static void run(CheckedUnit checked) {
        List<Integer> serials =
                List.copyOf(checked.rule(RuleValues.POLICY_CATASTROPHES).numbers());
        Map<Numbered, List<CheckedUnit.ClaimAt>> numbered = new LinkedHashMap<>();
        Map<Accident, CheckedUnit.ClaimAt> firsts = new HashMap<>();
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            Optional<Integer> number = at.claim().has(Claim.CATASTROPHE)
                    ? at.claim().get(Claim.CATASTROPHE).filter(serials::contains)
                    : Optional.empty();
            Optional<LocalDate> date = at.claim().get(Claim.ACCIDENT_DATE);
            if (number.isPresent() && date.isPresent()) {
                numbered.computeIfAbsent(new Numbered(number.get(), date.get()), key -> new ArrayList<>())
                        .add(at);
                accidentOf(at.claim()).ifPresent(accident -> firsts.putIfAbsent(accident, at));
            }
        }
        numbered.forEach((accident, claims) ->
                serial(checked, accident, claims, List.copyOf(numbered.keySet()), serials.size()));
        List<Pair> pairs = new ArrayList<>();
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            Optional<Accident> accident =
                    at.claim().is(Claim.CATASTROPHE, 0) ? accidentOf(at.claim()) : Optional.empty();
            CheckedUnit.ClaimAt first = accident.isEmpty() ? null : firsts.putIfAbsent(accident.get(), at);
            if (first != null) {
                pairs.add(new Pair(accident.orElseThrow(), at, first));
            }
        }
        List<Pair> unjoined = pairs.stream()
                .filter(pair -> pair.first.claim().is(Claim.CATASTROPHE, 0))
                .toList();
        if (unjoined.size() > MOST_SINGLED_OUT) {
            pairs.removeIf(pair -> pair.first.claim().is(Claim.CATASTROPHE, 0));
            checked.report(
                    Rule.SAME_DAY_CLAIMS,
                    unjoined.get(0).at.at(Claim.CATASTROPHE),
                    "This claim and {} others have the date and cause of another claim. Where one accident caused several, give them one catastrophe number.",
                    unjoined.size() - 1);
        }
        pairs.forEach(pair -> unnumbered(checked, pair.accident, pair.at, pair.first));
    }

    private static Optional<Accident> accidentOf(Claim claim) {
        return claim.get(Claim.ACCIDENT_DATE)
                .flatMap(date -> claim.get(Claim.CAUSE).map(cause -> new Accident(date, cause)));
    }

    private static void serial(
            CheckedUnit checked, Numbered accident, List<CheckedUnit.ClaimAt> claims, List<Numbered> all, int most) {
        Place place = claims.get(0).at(Claim.CATASTROPHE);
        // A later report without its history lacks the closed claims, and the numbers that they have.
        boolean hasAll = checked.isFirstReport() || checked.around().start().isPresent();
        Optional<Numbered> namesake = all.stream()
                .takeWhile(other -> !other.equals(accident))
                .filter(other -> other.number == accident.number)
                .findFirst();
        if (claims.size() == 1) {
            checked.report(Finding.of(
                            Rule.CATASTROPHE,
                            place,
                            "Catastrophe number {} joins the claims of one accident, and no other claim of {} has it.",
                            accident.number,
                            accident.date)
                    .asWarning());
        } else if (hasAll
                && accident.number > 1
                && all.stream().noneMatch(other -> other.number == accident.number - 1)) {
            checked.report(Finding.of(
                            Rule.CATASTROPHE,
                            place,
                            "This accident has catastrophe number {}, and none has {}. A policy's accidents are numbered in turn, from 1.",
                            accident.number,
                            accident.number - 1)
                    .asWarning());
        } else if (namesake.isPresent() && all.size() <= most) {
            checked.report(Finding.of(
                            Rule.CATASTROPHE,
                            place,
                            "Catastrophe number {} is also that of the accident of {}. Each accident has a number of its own.",
                            accident.number,
                            namesake.get().date)
                    .asWarning());
        }
    }

    private static void unnumbered(
            CheckedUnit checked, Accident accident, CheckedUnit.ClaimAt at, CheckedUnit.ClaimAt first) {
        int number = first.claim().require(Claim.CATASTROPHE);
        String other = checked.unit().nameOf(first.at(Claim.NUMBER));
        if (number == 0) {
            checked.report(
                    Rule.SAME_DAY_CLAIMS,
                    at.at(Claim.CATASTROPHE),
                    "{} is also a claim of {} with cause {}. If one accident caused both, give them one catastrophe number.",
                    other,
                    accident.date,
                    accident.cause);
        } else {
            checked.report(Finding.of(
                            Rule.CATASTROPHE,
                            at.at(Claim.CATASTROPHE),
                            "{}, also of {} with cause {}, has catastrophe number {}. Every claim of one accident carries its number.",
                            other,
                            accident.date,
                            accident.cause,
                            number)
                    .asWarning()
                    .fixedHere("Use " + number, values -> values.with(Claim.CATASTROPHE, number)));
        }
    }
}
