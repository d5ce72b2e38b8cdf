package unitdesk.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Puts imported rows into a unit, over those that stand for the same thing. */
final class Merge {
    private Merge() {}

    /** A claim that is there already is updated by its number, even if a spreadsheet has dropped its leading zeros. An empty cell changes nothing. */
    static Unit claims(Unit unit, List<Values> rows, LossBasis basis) {
        Map<String, Integer> known = positions(unit.losses());
        return unit.changeLosses(claims -> {
            for (Values row : rows) {
                Optional<Integer> at = row.get(Claim.NUMBER).map(known::get);
                if (at.isEmpty()) {
                    claims.add(new Claim(row));
                    continue;
                }
                Claim before = claims.get(at.get());
                Claim updated =
                        basis.applied(before, row, before.with(overlaid(before.values(), row.without(Claim.NUMBER))));
                // A loss run that has an open claim at its old amounts has valued it all the same.
                boolean confirmed = !unit.level().isFirst()
                        && updated.isOpen()
                        && updated.incurred().equals(before.incurred())
                        && updated.paid().equals(before.paid())
                        && (row.has(Claim.INCURRED_INDEMNITY) || row.has(Claim.INCURRED_MEDICAL));
                claims.set(at.get(), confirmed ? updated.confirmedAt(unit.level()) : updated);
            }
        });
    }

    /** The unit's claims that the rows update and that meet a condition. */
    static List<Claim> updated(Unit unit, List<Values> rows, BiPredicate<Claim, Values> wanted) {
        Map<String, Integer> known = positions(unit.losses());
        return rows.stream()
                .flatMap(row -> row
                        .get(Claim.NUMBER)
                        .map(known::get)
                        .map(unit.losses()::get)
                        .filter(claim -> wanted.test(claim, row))
                        .stream())
                .toList();
    }

    private static Map<String, Integer> positions(List<Claim> claims) {
        Map<String, Integer> known = new HashMap<>();
        for (UnaryOperator<String> spelling : List.<UnaryOperator<String>>of(number -> number, Merge::withoutZeros)) {
            IntStream.range(0, claims.size())
                    .forEach(row -> claims.get(row)
                            .get(Claim.NUMBER)
                            .map(spelling)
                            .ifPresent(number -> known.putIfAbsent(number, row)));
        }
        return known;
    }

    /** A row of the same code that still waits for its amounts, as a renewed unit's do, is filled in place. */
    static Unit exposures(
            Unit unit,
            List<Values> rows,
            IntUnaryOperator periodOfRow,
            ToIntFunction<List<Exposure>> position,
            CodeTables tables) {
        List<Period> periods = new ArrayList<>(unit.periods());
        Set<Exposure> imported = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<Integer, List<Exposure>> changed = new TreeMap<>();
        Map<Integer, Integer> next = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Exposure row = new Exposure(rows.get(index));
            int period = periodOfRow.applyAsInt(index);
            while (periods.size() <= period) {
                periods.add(Period.BLANK);
            }
            List<Exposure> all = changed.computeIfAbsent(
                    period, any -> new ArrayList<>(periods.get(period).exposures()));
            next.computeIfAbsent(period, any -> position.applyAsInt(all));
            int waiting = IntStream.range(0, all.size())
                    .filter(at -> !imported.contains(all.get(at)) && waitsFor(all.get(at), row))
                    .findFirst()
                    .orElse(-1);
            Exposure added =
                    waiting < 0 ? row : new Exposure(overlaid(all.get(waiting).values(), row.values()));
            imported.add(added);
            if (waiting < 0) {
                all.add(next.merge(period, 1, Integer::sum) - 1, added);
            } else {
                all.set(waiting, added);
            }
        }
        changed.forEach((period, all) -> periods.set(period, periods.get(period).withExposures(all)));
        return Worksheet.withComputedPremiums(
                unit.withPeriods(periods),
                tables,
                premium -> imported.contains(premium.row().keyed())
                        && premium.amount().equals(premium.computed()));
    }

    private static boolean waitsFor(Exposure there, Exposure row) {
        return there.has(Exposure.CLASS)
                && !there.has(Exposure.EXPOSURE)
                && (!there.has(Exposure.PREMIUM) || there.agreesWith(row, Exposure.PREMIUM))
                && Stream.of(Exposure.CLASS, Exposure.NON_RATABLE).allMatch(field -> there.agreesWith(row, field))
                && there.is(Exposure.COVERAGE, Exposure.LONGSHORE) == row.is(Exposure.COVERAGE, Exposure.LONGSHORE);
    }

    private static Values overlaid(Values under, Values over) {
        Values values = under;
        for (Field<?> field : over.form().fields()) {
            values = over.has(field) ? values.withEntryOf(over, field) : values;
        }
        return values;
    }

    private static String withoutZeros(String number) {
        return number.replaceFirst("^0+(?=\\d+$)", "");
    }
}
