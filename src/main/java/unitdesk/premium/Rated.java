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
    public Figure evaluate(Pass pass, int line) {
        return chosen(pass).evaluate(pass, line);
    }

    @Override
    public List<String> explain(Pass pass, int line) {
        return chosen(pass).explain(pass, line);
    }

    private Total chosen(Pass pass) {
        return pass.period().mod().isPresent() || pass.period().isInvalid(Period.MOD) ? withMod : withoutMod;
    }
}
