package unitdesk.premium;

import static unitdesk.premium.Formulas.alwaysZero;
import static unitdesk.premium.Formulas.amounts;
import static unitdesk.premium.Formulas.balanceTo;
import static unitdesk.premium.Formulas.charge;
import static unitdesk.premium.Formulas.chargeOn;
import static unitdesk.premium.Formulas.codes;
import static unitdesk.premium.Formulas.credit;
import static unitdesk.premium.Formulas.creditOrDebit;
import static unitdesk.premium.Formulas.discountOn;
import static unitdesk.premium.Formulas.exposureTimesRate;
import static unitdesk.premium.Formulas.exposures;
import static unitdesk.premium.Formulas.flat;
import static unitdesk.premium.Formulas.limitsBalanceTo;
import static unitdesk.premium.Formulas.minimums;
import static unitdesk.premium.Formulas.mod;
import static unitdesk.premium.Formulas.perHundredOfPayroll;
import static unitdesk.premium.Formulas.rates;
import static unitdesk.premium.Formulas.total;

import java.util.List;

/**
 * The premium algorithm of both bureaus, line for line as the guidebook prints it. The table of statistical codes says
 * which line a row enters, and whether it is a credit.
 */
final class Algorithm {
    /** One line. Each may use only the lines before it. */
    record Line(int number, String name, Formula formula) {}

    static final SumOfLines SHORT_RATE_BASE = SumOfLines.of(51, 53, 55, 57);
    static final Assessment ASSESSMENT =
            new Assessment(SumOfLines.of(69, -11, -55), SumOfLines.of(64, -65, -11, -55), SumOfLines.of(5, 31));

    // spotless:off
    static final List<Line> LINES = List.of(
            line(1, "Classes", codes(4)),
            line(2, "Exposures", exposures(4)),
            line(3, "Rates", rates(4)),
            line(4, "Class premiums", exposureTimesRate("(2) / 100 × (3); per person, (2) × (3)")),
            line(5, "Manual premium", total(4)),
            line(6, "Increased limits factor", rates(7)),
            line(7, "Increased limits", charge(6).of(5)),
            line(8, "Increased limits minimum", minimums(9)),
            line(9, "Balance to limits minimum", limitsBalanceTo(8, 7)),
            line(10, "Subject deductible factor", rates(11)),
            line(11, "Deductible before the mod", credit(10).of(5, 7, 9)),
            line(12, "Waiver of subrogation charge", amounts(13)),
            line(13, "Waiver of subrogation", flat("(12)")),
            line(14, "Subject premium", total(5, 7, 9, 11, 13).plus(flat("Flat changes"))),
            line(15, "Experience mod", mod()),
            line(16, "Modified premium", new ModifiedPremium(14, 15)),
            line(17, "Merit credit factor", rates(18)),
            line(18, "Merit rating credit", credit(17).of(14)),
            line(19, "Merit neutral factor", rates(20)),
            line(20, "Merit rating neutral", alwaysZero()),
            line(21, "Merit debit factor", rates(22)),
            line(22, "Merit rating debit", charge(21).of(14)),
            line(23, "After mod or merit rating", new RatedPremium(total(16), total(14, 18, 20, 22))),
            line(24, "Non-ratable classes", codes(27)),
            line(25, "Non-ratable exposures", exposures(27)),
            line(26, "Non-ratable rates", rates(27)),
            line(27, "Non-ratable class premiums", exposureTimesRate("(25) / 100 × (26)")),
            line(28, "Workfare person-weeks (PA)", exposures(30)),
            line(29, "Workfare rate (PA)", rates(30)),
            line(30, "Workfare premium (PA)", exposureTimesRate("(28) × (29)")),
            line(31, "Non-ratable premium", total(27, 30).plus(exposureTimesRate("Seats × rate"))),
            line(32, "Non-ratable limits factor", rates(33)),
            line(33, "Non-ratable limits", charge(32).of(31)),
            line(34, "Non-ratable limits minimum", minimums(35)),
            line(35, "Balance to non-ratable minimum", limitsBalanceTo(34, 33)),
            line(36, "Before schedule rating", total(23, 31, 33, 35)),
            line(37, "Schedule rating factor", rates(38)),
            line(38, "Schedule rating", creditOrDebit(37).of(36)),
            line(39, "Safety committee factor (PA)", rates(40)),
            line(40, "Safety committee (PA)", credit(39).of(36, 38)),
            line(41, "Workplace safety factor (DE)", rates(42)),
            line(42, "Workplace safety (DE)", credit(41).of(36, 38)),
            line(43, "Construction factor", rates(44)),
            line(44, "Construction adjustment", credit(43).of(36, 38)),
            line(45, "Drug-free workplace factor", rates(46)),
            line(46, "Drug-free workplace", credit(45).of(36, 38, 42, 44)),
            line(47, "Managed care factor", rates(48)),
            line(48, "Managed care", credit(47).of(36, 38, 42, 44, 46)),
            line(49, "Package credit factor", rates(50)),
            line(50, "Package credit", credit(49).of(36, 38, 42, 44, 46, 48)),
            line(51, "After credits", total(36, 38, 40, 42, 44, 46, 48, 50)),
            line(52, "Assigned risk factor (DE)", rates(53)),
            line(53, "Assigned risk surcharge (DE)", charge(52).of(51)),
            line(54, "Deductible factor", rates(55)),
            line(55, "Deductible after the mod", credit(54).of(51, 53)),
            line(56, "Loss constant", amounts(57)),
            line(57, "Loss constant charge", flat("(56)")),
            line(58, "Short rate factor", rates(59)),
            line(59, "Short rate penalty", ShortRate.formula(58, SHORT_RATE_BASE)),
            line(60, "Expense constant as filed", amounts(61)),
            line(61, "Expense constant", flat("(60)")),
            line(62, "Minimum premium", minimums(63)),
            line(63, "Balance to minimum", balanceTo(62, 51, 53, 55, 57, 59, 61)),
            line(64, "Standard premium", total(51, 53, 55, 57, 59, 63)),
            line(65, "Premium discount", discountOn(64)),
            line(66, "Waiver, flat charge", flat("As keyed")),
            line(67, "Terrorism", perHundredOfPayroll()),
            line(68, "Catastrophe", perHundredOfPayroll()),
            line(69, "Policy premium", total(61, 64, -65, 66, 67, 68)),
            line(70, "Assessment factor (PA)", rates(71)),
            line(71, "Employer assessment (PA)", ASSESSMENT.formula(70)),
            line(72, "Audit noncompliance", chargeOn(69)),
            line(73, "Paid furloughed employees", new Furlough()));
    // spotless:on

    private Algorithm() {}

    private static Line line(int number, String name, Formula formula) {
        return new Line(number, name, formula);
    }
}
