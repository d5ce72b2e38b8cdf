package unitdesk.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import unitdesk.filing.FieldSlots;
import unitdesk.filing.Totals;
import unitdesk.premium.Lines;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.unit.Claim;
import unitdesk.unit.Code;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Entry;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Keyed;
import unitdesk.unit.Parser;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;

/** Each field by itself: it is there if it must be, it parses, it is in its list, and its record can hold it. */
final class FieldChecks {
    private final CheckedUnit checked;
    private final Parser parser;
    /** A credit of over 100% makes every amount after it negative, and is the one thing to report. */
    private final boolean overCredited;

    private FieldChecks(CheckedUnit checked, boolean overCredited) {
        this.checked = checked;
        this.parser = checked.reference().parser();
        this.overCredited = overCredited;
    }

    static void run(CheckedUnit checked) {
        FieldChecks checks = new FieldChecks(
                checked,
                checked.rows().stream()
                        .anyMatch(
                                at -> at.row().isCredit() && oversizeFactor(at).isPresent()));
        checks.fields(checked.header(), Place::header);
        checked.periods()
                .forEach(period ->
                        checks.fields(checked.unit().periods().get(period), field -> Place.period(period, field)));
        checked.rows().forEach(checks::row);
        ControlTotals totals = checked.unit().controlTotals();
        ControlTotals.FORM
                .fields()
                .forEach(field -> totals.complaint(field)
                        .ifPresent(
                                complaint -> checked.report(Rule.INVALID_VALUE, Place.total(field), "{}", complaint)));
        if (checked.isWhole() && checked.findings().stream().noneMatch(Finding::unwritable)) {
            checks.totals();
        }
    }

    static void claim(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        new FieldChecks(checked, false).fields(at.claim(), at::at);
    }

    private void fields(Keyed<?> keyed, Function<Field<?>, Place> place) {
        for (Field<?> field : keyed.values().form().fields()) {
            Entry<?> entry = keyed.entry(field);
            if (entry instanceof Entry.Invalid<?> invalid) {
                unwritable(Rule.INVALID_VALUE, place.apply(field), "{}", invalid.complaint());
            } else if (entry instanceof Entry.Valid<?> valid) {
                // A row's exposure and rate are written in ways that depend on its code.
                if (field != Exposure.EXPOSURE && field != Exposure.RATE) {
                    fit(place.apply(field), valid.value());
                }
                field.kind()
                        .codeList()
                        .ifPresent(list ->
                                listed(place.apply(field), list, valid.value().toString()));
            } else if (field.isRequired()) {
                unwritable(Rule.REQUIRED, place.apply(field), "{} is needed.", field.label());
            }
        }
    }

    private void row(CheckedUnit.RowAt at) {
        fields(at.keyed(), at::at);
        if (at.code().isEmpty()) {
            return;
        }
        Row row = at.row();
        row.kind().inputs().stream().filter(input -> isMissing(at, input)).forEach(input -> missing(at, input));
        row.exposure().ifPresent(exposure -> exposureFits(at, exposure));
        row.rate().filter(rate -> row.isInsured()).ifPresent(rate -> fit(at.at(Exposure.RATE), rate));
        factorSize(at);
        if (!at.premium().isKeyed() && checked.isWhole() && !overCredited) {
            at.premium().computed().value().ifPresent(amount -> fit(at.at(Exposure.PREMIUM), amount));
        }
        if (row.kind() == RowKind.SHORT_RATE
                && !at.premium().isKeyed()
                && !at.keyed().has(Exposure.RATE)) {
            checked.header()
                    .days()
                    .filter(days -> checked.tables().shortRatePercent(days).isEmpty())
                    .ifPresent(days -> unwritable(
                            Rule.REQUIRED,
                            at.at(Exposure.RATE),
                            "The short-rate table has no row for {} days. Key the factor or the premium.",
                            days));
        }
        if (row.kind() != RowKind.MINIMUM && at.keyed().get(Exposure.MINIMUM).isPresent()) {
            checked.report(Finding.of(
                            Rule.INVALID_VALUE,
                            at.at(Exposure.MINIMUM),
                            "Code {} has no minimum, so this amount would not be reported.",
                            at.code().get())
                    .fixedHere("Clear it", values -> values.without(Exposure.MINIMUM)));
        }
    }

    /** Terrorism and catastrophe have rates per $100, and the audit noncompliance charge may be twice the premium. */
    private static Optional<BigDecimal> oversizeFactor(CheckedUnit.RowAt at) {
        boolean fraction = at.row().kind() == RowKind.FACTOR
                && !Set.of(Lines.TERRORISM, Lines.CATASTROPHE, Lines.AUDIT_NONCOMPLIANCE)
                        .contains(at.row().line());
        return at.row()
                .rate()
                .filter(rate -> fraction
                        && rate.compareTo(BigDecimal.ONE) > 0
                        && !at.premium().isKeyed());
    }

    private void factorSize(CheckedUnit.RowAt at) {
        oversizeFactor(at).ifPresent(factor -> {
            Finding finding = Finding.of(
                            Rule.INVALID_VALUE,
                            at.at(Exposure.RATE),
                            "A factor of {} is {}% of the premium. For {}%, the factor is {}.",
                            factor,
                            factor.movePointRight(2),
                            factor,
                            factor.movePointLeft(2))
                    .fixedHere(
                            "Use " + factor.toPlainString() + "%",
                            values -> values.with(Exposure.RATE, factor.movePointLeft(2)));
            checked.report(at.row().isCredit() ? finding.asUnwritable() : finding.asWarning());
        });
    }

    private static boolean isMissing(CheckedUnit.RowAt at, Field<?> input) {
        Row row = at.row();
        boolean givenOtherwise = (row.kind() == RowKind.FACTOR || row.kind() == RowKind.MINIMUM)
                && (at.premium().isKeyed()
                        || row.usualRate().isPresent()
                        || (row.line() == Lines.PREMIUM_DISCOUNT && at.keyed().has(Exposure.GRADUATION)));
        return !at.keyed().has(input) && !givenOtherwise;
    }

    private void missing(CheckedUnit.RowAt at, Field<?> input) {
        boolean eitherWay = at.row().kind() == RowKind.FACTOR || at.row().kind() == RowKind.MINIMUM;
        unwritable(
                Rule.REQUIRED,
                at.at(input),
                "Code {} needs its {}" + (eitherWay ? ", or the premium that was charged." : "."),
                at.code().orElseThrow(),
                input.label().toLowerCase(Locale.ROOT));
    }

    private void exposureFits(CheckedUnit.RowAt at, BigDecimal exposure) {
        Slot slot = Layout.slot(RecordType.EXPOSURE, Exposure.EXPOSURE.key());
        fit(
                at.at(Exposure.EXPOSURE),
                slot.withDecimals(at.row().kind().exposureDecimals()),
                Exposure.EXPOSURE.label(),
                exposure);
    }

    private void fit(Place place, Object value) {
        FieldSlots.slotOf(place)
                .ifPresent(slot -> fit(place, slot, place.field().label(), value));
    }

    private void fit(Place place, Slot slot, String label, Object value) {
        FieldSlots.misfit(slot, value, parser)
                .ifPresent(misfit -> unwritable(
                        Rule.INVALID_VALUE,
                        place,
                        "{} {} {}.",
                        label,
                        value instanceof String text ? Shown.quoted(text) : value,
                        misfit));
    }

    private void listed(Place place, String list, String value) {
        Optional<Code> code = checked.tables().find(list, value);
        Optional<State> state = checked.state();
        if (code.isPresent() && state.map(code.get().states()::contains).orElse(true)) {
            return;
        }
        List<String> allowed = checked.tables().codes(list).stream()
                .filter(one -> state.map(one.states()::contains).orElse(true))
                .map(Code::value)
                .toList();
        checked.report(
                Rule.INVALID_VALUE,
                place,
                "{} {} is not a code that {} uses. {}",
                place.field().label(),
                value,
                state.map(State::fullName).orElse("the bureau"),
                allowed.size() <= 15
                        ? "Use " + Shown.list(allowed, "or") + "."
                        : "Type part of a name to find the code.");
    }

    /** Values that each fit may still add up to more than record 6 holds. */
    private void totals() {
        Map<String, Dollars> totals = Totals.of(checked.lossSums(), checked.worksheet());
        totals.forEach((key, total) -> {
            Slot slot = Layout.slot(RecordType.TOTALS, key);
            Claim.FORM
                    .field(key)
                    .flatMap(field -> checked.claims().stream().findFirst().map(claim -> claim.at(field)))
                    .or(() -> checked.rows().stream().findFirst().map(row -> row.at(Exposure.PREMIUM)))
                    .ifPresent(place -> fit(place, slot, "The unit's " + slot.name() + " of", total));
        });
    }

    private void unwritable(Rule rule, Place place, String template, Object... facts) {
        checked.report(Finding.of(rule, place, template, facts).asUnwritable());
    }
}
