package unitdesk.month;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import unitdesk.exchange.table.Preview;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;

/** What a sum by policy would hide of an import. */
@Internal
public final class ImportDoubts {
    private ImportDoubts() {}

    static String number(Unit unit) {
        return unit.header().entry(Header.POLICY_NUMBER).text();
    }

    /** The rates and the details of claims that a report has, perhaps from a mend by hand, and the table has otherwise. */
    static List<String> replaced(Unit before, Unit after, List<Preview.Change> changes) {
        List<String> what = new ArrayList<>();
        if (changes.stream()
                .anyMatch(change -> change.what().equals(Exposure.RATE.label())
                        && !change.from().isEmpty())) {
            what.add("rate");
        }
        for (int row = 0; row < before.losses().size(); row++) {
            Claim was = before.losses().get(row);
            Claim now = after.losses().get(row);
            for (Field<?> field : was.equals(now) ? List.<Field<?>>of() : Claim.FORM.fields()) {
                if (!Claim.isValued(field) && was.has(field) && !was.agreesWith(now, field)) {
                    what.add(field.label().toLowerCase(Locale.ROOT));
                }
            }
        }
        return what.stream().distinct().toList();
    }

    /** The claims that stand under two policy numbers with one accident date, as after a loss run has moved one. */
    public static List<String> underTwoPolicies(List<Unit> units) {
        Map<List<Object>, String> owners = new LinkedHashMap<>();
        List<String> twice = new ArrayList<>();
        for (Unit unit : units) {
            unit.claimsByNumber()
                    .forEach((claimNumber, claim) -> claim.get(Claim.ACCIDENT_DATE)
                            .ifPresent(day -> {
                                String first = owners.computeIfAbsent(List.of(claimNumber, day), any -> number(unit));
                                if (!first.equals(number(unit))) {
                                    twice.add(claimNumber + " (" + first + " and " + number(unit) + ")");
                                }
                            }));
        }
        return twice;
    }

    /** The first class whose payroll differs from what was filed, or the first claim that was not filed. */
    static Optional<String> unfiled(Unit filed, Unit after, List<Preview.Change> changes) {
        return IntStream.range(filed.losses().size(), after.losses().size())
                .mapToObj(row ->
                        "claim " + after.losses().get(row).entry(Claim.NUMBER).text())
                .findFirst()
                .or(() -> changes.stream()
                        .filter(change -> change.what().equals(Exposure.EXPOSURE.label()))
                        .map(change -> "payroll " + (change.from().isEmpty() ? "none" : change.from()) + " filed, "
                                + (change.isRemoval() ? "none" : change.to()) + " here")
                        .findFirst())
                .map(why -> number(filed) + " (" + why + ")");
    }
}
