package unitdesk.premium;

import java.util.List;
import unitdesk.unit.Period;

/** The subject premium times the experience modification; zero for a risk that has none. */
record ModifiedPremium(int subjectLine, int modLine) implements Formula {
    @Override
    public String derivation() {
        return "(" + subjectLine + ") × (" + modLine + ")";
    }

    @Override
    public Figure evaluate(PeriodCalculation calculation, int line) {
        if (calculation.period().isInvalid(Period.MOD)) {
            return new Figure.Incomplete("a valid experience mod");
        }
        return calculation
                .period()
                .mod()
                .map(mod -> calculation.figure(subjectLine).map(subject -> subject.times(mod)))
                .orElse(Figure.zero());
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        return calculation
                .period()
                .mod()
                .filter(mod -> calculation.figure(line) instanceof Figure.Known)
                .map(mod -> calculation.figure(subjectLine) + " × " + mod.toPlainString() + " = "
                        + calculation.figure(line))
                .stream()
                .toList();
    }
}
