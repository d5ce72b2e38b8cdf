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
    public Figure evaluate(Pass pass, int line) {
        if (pass.period().isInvalid(Period.MOD)) {
            return new Figure.Incomplete("a valid experience mod");
        }
        return pass.period()
                .mod()
                .map(mod -> pass.figure(subjectLine).map(subject -> subject.times(mod)))
                .orElse(Figure.zero());
    }

    @Override
    public List<String> explain(Pass pass, int line) {
        return pass
                .period()
                .mod()
                .filter(mod -> pass.figure(line) instanceof Figure.Known)
                .map(mod -> pass.figure(subjectLine) + " × " + mod.toPlainString() + " = " + pass.figure(line))
                .stream()
                .toList();
    }
}
