package unitdesk.premium;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One line of the algorithm with one period's numbers. */
public final class WorksheetLine {
    /** The totals that a worksheet shows even when nothing was added since the last one. */
    private static final Set<Integer> MAIN_TOTALS =
            Set.of(Lines.MANUAL_PREMIUM, Lines.SUBJECT_PREMIUM, Lines.STANDARD_PREMIUM, Lines.POLICY_PREMIUM);

    private final Algorithm.Line line;
    private final PeriodCalculation calculation;

    WorksheetLine(Algorithm.Line line, PeriodCalculation calculation) {
        this.line = line;
        this.calculation = calculation;
    }

    public int number() {
        return line.number();
    }

    public String name() {
        return line.name();
    }

    /** The formula in the bureau's notation. */
    public String derivation() {
        return line.formula().derivation();
    }

    /** Whether the line is one amount. The others repeat what was keyed, or stand for one premium per class. */
    public boolean isAmount() {
        return !(line.formula() instanceof KeyedInputs)
                && number() != Lines.CLASS_PREMIUM
                && number() != Lines.LOADING_PREMIUM;
    }

    public Figure figure() {
        return calculation.figure(number());
    }

    public String text() {
        return line.formula() instanceof KeyedInputs given ? given.text(calculation) : figure().toString();
    }

    public boolean isMainTotal() {
        return MAIN_TOTALS.contains(number());
    }

    /** Whether a person typed the value, or a part of it, and the algorithm did not compute it. */
    public boolean isKeyed() {
        return line.formula() instanceof KeyedInputs
                || (line.formula() instanceof SumOfRows && rows().stream().anyMatch(RowPremium::isKeyed));
    }

    /** Whether the line tells anything about this unit that the lines around it do not. */
    public boolean isInUse() {
        if (isMainTotal()) {
            return true;
        }
        if (line.formula() instanceof KeyedInputs given) {
            return number() == Lines.MOD && !given.text(calculation).isEmpty();
        }
        if (line.formula() instanceof ModifiedPremium) {
            return !figure().equals(Figure.zero()) || calculation.period().mod().isPresent();
        }
        if (line.formula() instanceof RatedPremium) {
            return Stream.of(Lines.MERIT_CREDIT, Lines.MERIT_DEBIT)
                    .anyMatch(merit -> !calculation.rows(merit).isEmpty());
        }
        if (number() == Lines.NON_RATABLE_PREMIUM) {
            return !figure().equals(Figure.zero());
        }
        if (line.formula() instanceof Total total) {
            return total.terms().amounts(calculation).size() > 1;
        }
        return isAmount() && !rows().isEmpty();
    }

    /** The rows that enter this line. */
    public List<RowPremium> rows() {
        return calculation.premiums(number());
    }

    /** How the value came about, step by step, with this unit's numbers. */
    public List<String> explanation() {
        List<String> steps = new ArrayList<>();
        if (number() == Lines.MANUAL_PREMIUM) {
            calculation.premiums(Lines.CLASS_PREMIUM).forEach(row -> steps.add(row.explanation()));
        } else if (number() == Lines.NON_RATABLE_PREMIUM) {
            calculation.premiums(Lines.LOADING_PREMIUM).forEach(row -> steps.add(row.explanation()));
        } else if (number() == Lines.SHORT_RATE
                && rows().stream().anyMatch(row -> row.row().rate().isEmpty())) {
            ShortRate.byTable(calculation, Algorithm.SHORT_RATE_BASE).ifPresent(table -> steps.addAll(table.steps()));
        }
        steps.addAll(line.formula().explain(calculation, number()));
        if (steps.isEmpty()) {
            steps.add(withoutSteps());
        }
        return steps;
    }

    private String withoutSteps() {
        if (figure() instanceof Figure.Incomplete incomplete) {
            return "Needs " + incomplete.need();
        }
        return figure().equals(Figure.zero())
                ? "This unit has nothing on this line"
                : figure() + " carries down unchanged";
    }
}
