package unitdesk.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import unitdesk.premium.Lines;
import unitdesk.premium.Worksheet;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;

/** The running totals against the bottom lines of the paper. */
final class ControlTotalChecks {
    private static final int MOST_NAMED = 2;

    private ControlTotalChecks() {}

    static void run(CheckedUnit checked) {
        boolean required = checked.reference().carrier().requiresControlTotals()
                && checked.around().keyedHere();
        if (!required && checked.unit().controlTotals().isBlank()) {
            return;
        }
        for (TieOut.Total total : checked.tieOut().totals()) {
            if (total.isOff()) {
                checked.report(difference(checked, total));
            } else if (required
                    && total.needed()
                    && !checked.unit().controlTotals().has(total.field())) {
                checked.report(
                        Rule.CONTROL_TOTAL,
                        Place.total(total.field()),
                        "Your settings require control totals. Key the " + paper(total) + "'s total for {}.",
                        total.field().label().toLowerCase(Locale.ROOT));
            }
        }
    }

    private static Finding difference(CheckedUnit checked, TieOut.Total total) {
        Dollars gap = total.gap().orElseThrow();
        Finding finding = Finding.of(
                Rule.CONTROL_TOTAL,
                Place.total(total.field()),
                (total.field() == ControlTotals.CLAIMS
                                ? "The number of claims is"
                                : total.field().label() + " comes to")
                        + " {} here and {} on the " + paper(total) + ": {} too "
                        + (total.field() == ControlTotals.CLAIMS
                                ? (gap.isPositive() ? "many." : "few.")
                                : gap.isPositive() ? "much." : "little."),
                total.running().orElseThrow(),
                total.control().orElseThrow(),
                gap.amount().abs());
        if (isAsFiled(checked, total)) {
            return finding.adding(
                            "The control total is still that of the filed report, and this correction changes it. Key the new one, or clear it.")
                    .fixedHere("Clear it", values -> values.without(total.field()));
        }
        Optional<Field<?>> earlier = firstOff(checked, total);
        if (earlier.isPresent()) {
            return finding.adding("Mend the " + earlier.get().label().toLowerCase(Locale.ROOT)
                    + " first, which does not tie either.");
        }
        if (total.field() == ControlTotals.ASSESSMENT
                && checked.rows().stream().noneMatch(row -> row.row().line() == Lines.ASSESSMENT)) {
            return finding.adding("The unit has no row for the employer assessment.");
        }
        SlipSearch search = SlipSearch.of(checked, total);
        List<SlipSearch.Lead> leads = search.leads();
        if (leads.isEmpty()) {
            List<SlipSearch.Lead> near = search.nearMisses();
            return near.isEmpty()
                    ? finding.adding(withoutLeads(checked, total))
                    : pointingAt(
                            near.get(0),
                            finding.adding("No one slip explains it, but it would nearly tie if " + inWords(near)));
        }
        return pointingAt(leads.get(0), finding.adding("It would tie if " + inWords(leads)));
    }

    private static String inWords(List<SlipSearch.Lead> leads) {
        return leads.stream().limit(MOST_NAMED).map(SlipSearch.Lead::words).collect(Collectors.joining(", or if "))
                + "."
                + (leads.size() > MOST_NAMED
                        ? " " + Shown.count(leads.size() - MOST_NAMED, "other slip") + " would fit as well."
                        : "");
    }

    private static Finding pointingAt(SlipSearch.Lead lead, Finding finding) {
        return lead.place().equals(finding.place()) ? finding : finding.with(new Fix.Look("Show me", lead.place()));
    }

    private static boolean isAsFiled(CheckedUnit checked, TieOut.Total total) {
        return checked.isCorrection()
                && checked.around()
                        .startUnit()
                        .filter(filed ->
                                filed.controlTotals().agreesWith(checked.unit().controlTotals(), total.field()))
                        .filter(filed -> TieOut.of(filed, Worksheet.of(filed, checked.tables()))
                                .of(total.field())
                                .ties())
                        .isPresent();
    }

    /** The premium rests on the payroll, and the assessment on both. */
    private static Optional<Field<?>> firstOff(CheckedUnit checked, TieOut.Total total) {
        return ControlTotals.OF_THE_AUDIT.stream()
                .limit(Math.max(0, ControlTotals.OF_THE_AUDIT.indexOf(total.field())))
                .filter(field -> checked.tieOut().of(field).isOff())
                .findFirst();
    }

    private static String withoutLeads(CheckedUnit checked, TieOut.Total total) {
        Dollars gap = total.gap().orElseThrow();
        if (total.field() == ControlTotals.CLAIMS) {
            return gap.isPositive()
                    ? "A claim may be keyed twice, or be another policy's."
                    : "A claim may have been left out.";
        }
        if (gap.isPositive()
                || total.field() == ControlTotals.ASSESSMENT
                || total.field() == ControlTotals.POLICY_PREMIUM) {
            return "No one slip in what was keyed explains it."
                    + (total.field() == ControlTotals.POLICY_PREMIUM
                            ? " Look for " + (gap.isPositive() ? "a credit" : "a charge")
                                    + " or a mod that was left out, and compare the premium line by line."
                            : "");
        }
        String what = total.field() == ControlTotals.PAYROLL
                ? "a class"
                : checked.tieOut().of(ControlTotals.CLAIMS).ties() ? "an amount" : "a claim";
        return "Look on the paper for " + what + " of about " + gap.negated() + " that was left out.";
    }

    private static String paper(TieOut.Total total) {
        return total.field().group().toLowerCase(Locale.ROOT);
    }
}
