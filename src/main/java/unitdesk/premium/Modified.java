package unitdesk.premium;

import java.util.List;
import unitdesk.unit.Period;

/** The subject premium times the experience modification; zero for a risk that has none. */
record Modified(int subjectLine, int modLine) implements Formula {
    @Override
    public String derivation() {
        return "(" + subjectLine + ") × (" + modLine + ")";
    }

    @Override
    public Figure evaluate(Run run, int line) {
        if (run.period().isInvalid(Period.MOD)) {
            return new Figure.Incomplete("a valid experience mod");
        }
        return run.period()
                .mod()
                .map(mod -> run.figure(subjectLine).map(subject -> subject.times(mod)))
                .orElse(Figure.zero());
    }

    @Override
    public List<String> explain(Run run, int line) {
        return run
                .period()
                .mod()
                .filter(mod -> run.figure(line) instanceof Figure.Known)
                .map(mod -> run.figure(subjectLine) + " × " + mod.toPlainString() + " = " + run.figure(line))
                .stream()
                .toList();
    }
}
