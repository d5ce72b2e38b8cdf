package unitdesk.premium;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import unitdesk.unit.Shown;

/** A line that only repeats what was keyed: classes, exposures, rates, factors and minimums. */
record KeyedInputs(String derivation, Function<PeriodCalculation, List<Input>> inputs) implements Formula {
    /** One keyed value, and where it was keyed. */
    record Input(String source, Optional<?> value) {
        String text() {
            return value.map(Shown::value).orElse("not given");
        }
    }

    @Override
    public Figure evaluate(PeriodCalculation calculation, int line) {
        return Figure.zero();
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        return inputs.apply(calculation).stream()
                .map(input -> input.source() + ": " + input.text())
                .toList();
    }

    /** The one value, or how many there are. */
    String text(PeriodCalculation calculation) {
        List<Input> all = inputs.apply(calculation);
        return switch (all.size()) {
            case 0 -> "";
            case 1 -> all.get(0).text();
            default -> Shown.count(all.size(), "row");
        };
    }
}
