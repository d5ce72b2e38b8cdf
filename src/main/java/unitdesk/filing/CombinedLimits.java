package unitdesk.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.Row;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.wcstat.WcstatRecord;

/**
 * One increased-limits record may hold a ratable and a non-ratable charge together. The subject premium in record 6
 * leaves the non-ratable part out, which tells how large that part is.
 */
final class CombinedLimits {
    private record Candidate(Place place, RowPremium premium, Dollars amount, Dollars likely) {}

    private CombinedLimits() {}

    /** Moves what the records have above the reported subject premium to non-ratable rows, if that explains it all. */
    static Unit separate(Unit unit, Dollars reportedSubject, CodeTables tables, Map<Place, WcstatRecord> origins) {
        if (unit.periods().stream()
                .flatMap(period -> period.exposures().stream())
                .noneMatch(row -> Row.of(0, row, tables).mayBeNonRatable())) {
            return unit;
        }
        Worksheet worksheet = Worksheet.of(unit, tables);
        Dollars excess = worksheet
                .total(Lines.SUBJECT_PREMIUM)
                .value()
                .orElse(reportedSubject)
                .minus(reportedSubject);
        // We join the two only where there is no mod. Another system may do so anywhere.
        List<Candidate> all = candidates(worksheet);
        List<Candidate> withoutMod = all.stream()
                .filter(one -> unit.periods().get(one.place.period()).mod().isEmpty())
                .toList();
        List<Candidate> candidates = excess.isAbove(most(withoutMod)) ? all : withoutMod;
        if (!excess.isPositive() || excess.isAbove(most(candidates))) {
            return unit;
        }
        Dollars unexplained =
                excess.minus(candidates.stream().map(Candidate::likely).reduce(Dollars.ZERO, Dollars::plus));
        Unit separated = unit;
        for (Candidate candidate : candidates) {
            Dollars part =
                    candidate.likely.plus(unexplained).atLeast(Dollars.ZERO).atMost(candidate.amount);
            unexplained = unexplained.minus(part.minus(candidate.likely));
            separated = part.isZero() ? separated : split(separated, candidate, part, origins);
        }
        return separated;
    }

    private static Dollars most(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::amount).reduce(Dollars.ZERO, Dollars::plus);
    }

    /** The minimums come first: nothing else tells their parts, so they take up what the factors leave unexplained. */
    private static List<Candidate> candidates(Worksheet worksheet) {
        List<Candidate> candidates = new ArrayList<>();
        for (int line : List.of(Lines.LIMITS_MINIMUM, Lines.INCREASED_LIMITS)) {
            for (int period = 0; period < worksheet.periods().size(); period++) {
                PeriodSheet sheet = worksheet.periods().get(period);
                Dollars nonRatable =
                        sheet.figure(Lines.NON_RATABLE_PREMIUM).value().orElse(Dollars.ZERO);
                Dollars all = sheet.figure(Lines.MANUAL_PREMIUM)
                        .value()
                        .orElse(Dollars.ZERO)
                        .plus(nonRatable);
                for (RowPremium premium : nonRatable.isPositive() ? sheet.rowsOf(line) : List.<RowPremium>of()) {
                    Dollars amount = premium.amount().value().orElse(Dollars.ZERO);
                    Dollars likely = line == Lines.LIMITS_MINIMUM
                            ? Dollars.ZERO
                            : premium.row()
                                    .rate()
                                    .map(rate -> byRate(premium, nonRatable.times(rate)))
                                    .orElse(amount.share(nonRatable, all));
                    candidates.add(new Candidate(
                            Place.exposure(period, premium.row().index(), Exposure.CLASS),
                            premium,
                            amount,
                            likely.atMost(amount)));
                }
            }
        }
        return candidates;
    }

    /** If the record's amount is nearer to the ratable charge alone than to the sum of both, it has no non-ratable part. */
    private static Dollars byRate(RowPremium premium, Dollars nonRatableCharge) {
        Dollars above = premium.amount()
                .value()
                .orElse(Dollars.ZERO)
                .minus(premium.computed().value().orElse(Dollars.ZERO));
        return above.plus(above).isAbove(nonRatableCharge) ? nonRatableCharge : Dollars.ZERO;
    }

    /** The non-ratable part goes last, so that no other row moves. */
    private static Unit split(Unit unit, Candidate candidate, Dollars part, Map<Place, WcstatRecord> origins) {
        Place place = candidate.place;
        Exposure row = candidate.premium.row().keyed();
        Exposure nonRatable = row.with(Exposure.NON_RATABLE, true).with(Exposure.PREMIUM, part);
        return unit.changeRows(place.period(), rows -> {
            if (part.equals(candidate.amount)) {
                rows.set(place.row(), nonRatable);
            } else {
                rows.set(place.row(), row.with(Exposure.PREMIUM, candidate.amount.minus(part)));
                origins.put(
                        Place.exposure(place.period(), rows.size(), Exposure.CLASS),
                        Objects.requireNonNull(origins.get(place)));
                rows.add(nonRatable);
            }
        });
    }
}
