package unitdesk.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import unitdesk.premium.Lines;
import unitdesk.premium.RowKind;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Kinds;
import unitdesk.unit.Offset;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Looks for the one slip that keeps a control total from tying, as a bookkeeper would. */
final class SlipSearch {
    /** Larger units are imported and not keyed, and searching them would hold up each keystroke. */
    private static final int MOST_ROWS = 60;

    private static final int MOST_CLAIMS = 500;

    /** A misplaced point that leaves less than this share of the gap is named when no slip explains all of it. */
    private static final BigDecimal NEARLY = new BigDecimal("0.1");

    /** Rounding seldom comes to more, and in a wider leeway nearly any value would have a slip that fits. */
    private static final long WIDEST_FIT = 3;

    /** A possible cause, and how many dollars it would leave unexplained. */
    record Lead(Place place, String words, BigDecimal left) {}

    /** A keyed number, and the running total that it would give with another value. */
    private record Input(Place place, BigDecimal keyed, Function<BigDecimal, Optional<Dollars>> totalWith) {}

    private final CheckedUnit checked;
    private final TieOut.Total total;
    private final Dollars gap;
    private final List<Lead> leads = new ArrayList<>();
    private final List<Lead> nearMisses = new ArrayList<>();

    private SlipSearch(CheckedUnit checked, TieOut.Total total) {
        this.checked = checked;
        this.total = total;
        this.gap = total.gap().orElseThrow();
    }

    static SlipSearch of(CheckedUnit checked, TieOut.Total total) {
        SlipSearch search = new SlipSearch(checked, total);

        if (total.field() == ControlTotals.INCURRED) {
            search.claims(Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL);
            search.expense(Claim.INCURRED_ALAE);
        } else if (total.field() == ControlTotals.PAID) {
            search.claims(Claim.PAID_INDEMNITY, Claim.PAID_MEDICAL);
            search.expense(Claim.PAID_ALAE);
        } else if (total.field() == ControlTotals.PAYROLL) {
            search.payroll();
        } else if (total.field() != ControlTotals.CLAIMS && checked.allRows().size() <= MOST_ROWS) {
            search.premium(total.field() == ControlTotals.ASSESSMENT ? Lines.ASSESSMENT : Lines.POLICY_PREMIUM);
        }
        search.controlTotal();
        return search;
    }

    /** The causes that would have the total tie, the closest first. */
    List<Lead> leads() {
        Optional<BigDecimal> best = leads.stream().map(Lead::left).min(Comparator.naturalOrder());
        return leads.stream()
                .filter(lead -> lead.left.compareTo(best.orElseThrow().add(BigDecimal.ONE)) <= 0)
                .distinct()
                .sorted(Comparator.comparing(Lead::left))
                .toList();
    }

    /** The misplaced points that explain most of the gap, which is as near as it gets where there are two slips. */
    List<Lead> nearMisses() {
        return nearMisses.stream().sorted(Comparator.comparing(Lead::left)).toList();
    }

    private void controlTotal() {
        for (Slip slip : Slip.behind(total.control().orElseThrow().amount())) {
            if (new Dollars(slip.meant()).isZero()) {
                continue;
            }
            add(
                    Place.total(total.field()),
                    total.running().orElseThrow().minus(new Dollars(slip.meant())),
                    () -> "this total is " + new Dollars(slip.meant()) + " on the paper (" + slip.cause() + ")");
        }
    }

    private void claims(Field<Dollars> indemnity, Field<Dollars> medical) {
        for (CheckedUnit.ClaimAt at :
                checked.claims().size() <= MOST_CLAIMS ? checked.claims() : List.<CheckedUnit.ClaimAt>of()) {
            Dollars whole = at.claim().require(indemnity).plus(at.claim().require(medical));
            equalsAmount(at.at(Claim.NUMBER), whole, () -> "all of " + name(at.at(Claim.NUMBER)));
            for (Field<Dollars> field : List.of(indemnity, medical)) {
                addend(
                        at.at(field),
                        at.claim().require(field),
                        !whole.equals(at.claim().require(field)));
            }
            Dollars offsets = at.claim().offsets().stream().map(Offset::amount).reduce(Dollars.ZERO, Dollars::plus);
            if (offsets.isPositive()) {
                add(
                        at.at(Claim.RECOVERY),
                        gap.plus(offsets),
                        () -> "the paper is gross of the " + offsets + " that has come off "
                                + name(at.at(Claim.NUMBER)));
            }
        }
    }

    private void expense(Field<Dollars> field) {
        checked.lossSums()
                .sum(field)
                .filter(Dollars::isPositive)
                .ifPresent(expense -> add(
                        Place.total(total.field()),
                        gap.plus(expense),
                        () -> "the paper's total includes the expenses of " + expense
                                + ", which are not counted here"));
    }

    private void payroll() {
        for (CheckedUnit.RowAt row : checked.allRows()) {
            Optional<Dollars> payroll = row.row().exposure().map(Dollars::new);
            if (payroll.isPresent() && row.row().kind() == RowKind.PAYROLL) {
                addend(row.at(Exposure.EXPOSURE), payroll.get(), true);
            } else if (payroll.isPresent()) {
                add(
                        row.at(Exposure.EXPOSURE),
                        gap.plus(payroll.get()),
                        () -> "the paper counts in the " + payroll.get() + " of " + name(row.at(Exposure.CLASS))
                                + ", which the payroll total leaves out");
            }
        }
    }

    private void addend(Place place, Dollars keyed, boolean mayBeExtra) {
        if (mayBeExtra) {
            equalsAmount(place, keyed, () -> valueAt(place));
        }
        slips(
                new Input(
                        place,
                        keyed.amount(),
                        meant -> total.running().map(sum -> sum.minus(keyed).plus(new Dollars(meant)))),
                true);
    }

    private void equalsAmount(Place place, Dollars amount, Supplier<String> what) {
        if (amount.isPositive()) {
            add(place, gap.minus(amount), () -> what.get() + ", " + amount + ", is keyed twice or is not on the paper");
            add(place, gap.plus(amount), () -> "the paper has " + what.get() + ", " + amount + ", twice");
        }
    }

    private void premium(int line) {
        Unit unit = checked.unit().withLosses(List.of());
        Function<Unit, Optional<Dollars>> totalOf =
                changed -> Worksheet.of(changed, checked.tables()).total(line).value();
        checked.periods()
                .forEach(period -> unit.periods().get(period).mod().ifPresent(mod -> {
                    Place place = Place.period(period, Period.MOD);
                    slips(
                            new Input(
                                    place,
                                    mod,
                                    meant -> totalOf.apply(
                                            unit.change(place, values -> values.with(Period.MOD, meant)))),
                            true);
                    totalOf.apply(unit.change(place, values -> values.without(Period.MOD)))
                            .ifPresent(without -> add(
                                    place,
                                    without.minus(total.control().orElseThrow()),
                                    () -> valueAt(place) + " is not on the paper"));
                }));
        for (CheckedUnit.RowAt row : checked.rows()) {
            boolean raises = !row.row().isCredit();
            // A payroll that ties is right, whatever else would fit.
            boolean proven = row.row().kind() == RowKind.PAYROLL
                    && checked.tieOut().of(ControlTotals.PAYROLL).ties();
            for (Field<BigDecimal> field :
                    proven ? List.of(Exposure.RATE) : List.of(Exposure.EXPOSURE, Exposure.RATE)) {
                row.keyed()
                        .get(field)
                        .ifPresent(keyed -> slips(
                                new Input(
                                        row.at(field),
                                        keyed,
                                        meant -> totalOf.apply(
                                                unit.change(row.at(field), values -> values.with(field, meant)))),
                                raises));
            }
            for (Field<Dollars> field : List.of(Exposure.PREMIUM, Exposure.MINIMUM)) {
                row.keyed()
                        .get(field)
                        .ifPresent(keyed -> slips(
                                new Input(
                                        row.at(field),
                                        keyed.amount(),
                                        meant -> totalOf.apply(unit.change(
                                                row.at(field), values -> values.with(field, new Dollars(meant))))),
                                raises));
            }
            if (raises == gap.isPositive() && !proven) {
                totalOf.apply(unit.changeRows(
                                row.period(), rows -> rows.remove(row.row().index())))
                        .ifPresent(without -> add(
                                row.at(Exposure.CLASS),
                                without.minus(total.control().orElseThrow()),
                                () -> name(row.at(Exposure.CLASS)) + " is keyed twice or is not on the paper"));
            }
        }
        checked.worksheet()
                .total(Lines.ASSESSMENT)
                .value()
                .filter(assessment -> line == Lines.POLICY_PREMIUM && assessment.isPositive())
                .ifPresent(assessment -> add(
                        Place.total(total.field()),
                        gap.plus(assessment),
                        () -> "the paper's total includes the assessment of " + assessment + ", which is keyed apart"));
    }

    /** A total only rises with a value, or only falls. So the slips are tried from the nearest on, until one goes too far. */
    private void slips(Input input, boolean raises) {
        int way = raises == gap.isPositive() ? -1 : 1;
        List<Slip> slips = Slip.behind(input.keyed).stream()
                .filter(slip -> slip.meant().compareTo(input.keyed) == way)
                .sorted(Comparator.comparing(
                        slip -> slip.meant().subtract(input.keyed).abs()))
                .toList();
        for (Slip slip : slips) {
            Dollars left = input.totalWith
                    .apply(slip.meant())
                    .map(sum -> sum.minus(total.control().orElseThrow()))
                    .orElse(gap);
            boolean dollars = input.place.field().kind().equals(Kinds.AMOUNT);
            Supplier<String> words = () ->
                    valueAt(input.place) + " is " + Shown.value(dollars ? new Dollars(slip.meant()) : slip.meant())
                            + " on the paper, not " + Shown.grouped(input.keyed) + " (" + slip.cause() + ")";
            add(input.place, left, words);
            if (slip.isOnlyOfThePoint(input.keyed)
                    && left.amount().abs().compareTo(gap.amount().abs().multiply(NEARLY)) < 0) {
                nearMisses.add(new Lead(input.place, words.get(), left.amount().abs()));
            }
            if (left.isPositive() != gap.isPositive() && !total.isRounding(left)) {
                return;
            }
        }
    }

    private void add(Place place, Dollars left, Supplier<String> words) {
        if (left.amount().abs().compareTo(BigDecimal.valueOf(Math.min(total.leeway(), WIDEST_FIT))) <= 0) {
            leads.add(new Lead(place, words.get(), left.amount().abs()));
        }
    }

    private String valueAt(Place place) {
        return "the " + place.field().label().toLowerCase(Locale.ROOT)
                + (place.part() == Place.Part.PERIOD && checked.unit().periods().size() == 1
                        ? ""
                        : " of " + name(place));
    }

    private String name(Place place) {
        String name = checked.unit().nameOf(place).replaceFirst("^Exposure ", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
