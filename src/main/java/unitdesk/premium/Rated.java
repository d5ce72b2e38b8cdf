package unitdesk.premium;

import java.util.List;
import unitdesk.unit.Period;

/** One total for an experience-rated risk, and another for any other. */
record Rated(Total withMod, Total withoutMod) implements Formula {
    @Override
    public String derivation() {
        return withMod.derivation() + " with a mod; otherwise " + withoutMod.derivation();
    }

    @Override
    public Figure evaluate(Run run, int line) {
        return chosen(run).evaluate(run, line);
    }

    @Override
    public List<String> explain(Run run, int line) {
        return chosen(run).explain(run, line);
    }

    private Total chosen(Run run) {
        return run.period().mod().isPresent() || run.period().isInvalid(Period.MOD) ? withMod : withoutMod;
    }
}
