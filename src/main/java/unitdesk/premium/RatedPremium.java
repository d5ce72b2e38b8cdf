package unitdesk.premium;

import java.util.List;
import unitdesk.unit.Period;

/** One total for an experience-rated risk, and another for any other. */
record RatedPremium(Total withMod, Total withoutMod) implements Formula {
    @Override
    public String derivation() {
        return withMod.derivation() + " with a mod; otherwise " + withoutMod.derivation();
    }

    @Override
    public Figure evaluate(PeriodCalculation calculation, int line) {
        return chosen(calculation).evaluate(calculation, line);
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        return chosen(calculation).explain(calculation, line);
    }

    private Total chosen(PeriodCalculation calculation) {
        return calculation.period().mod().isPresent() || calculation.period().isInvalid(Period.MOD)
                ? withMod
                : withoutMod;
    }
}
