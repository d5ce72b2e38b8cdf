package unitdesk.premium;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.unit.Dollars;

/** Lines added together. A negative number stands for a line that is subtracted. */
record SumOfLines(List<Integer> lines) {
    static SumOfLines of(int... lines) {
        return new SumOfLines(IntStream.of(lines).boxed().toList());
    }

    Figure sum(PeriodCalculation calculation) {
        Figure sum = Figure.zero();
        for (int line : lines) {
            sum = line < 0 ? sum.minus(calculation.figure(-line)) : sum.plus(calculation.figure(line));
        }
        return sum;
    }

    /** "(36) + (38)". */
    String inLines() {
        StringBuilder text = new StringBuilder();
        for (int line : lines) {
            text.append(text.isEmpty() ? "" : line < 0 ? " - " : " + ")
                    .append('(')
                    .append(Math.abs(line))
                    .append(')');
        }
        return text.toString();
    }

    /** The sum in lines, in brackets if it has several. */
    String asFactor() {
        return lines.size() > 1 ? "[" + inLines() + "]" : inLines();
    }

    /** The amounts that are not zero, each with the sign that it enters with. */
    List<Dollars> amounts(PeriodCalculation calculation) {
        return lines.stream()
                .flatMap(line -> SumOfLines.of(line).sum(calculation).value().stream())
                .filter(amount -> !amount.isZero())
                .toList();
    }

    /** "(77,812 - 7,781)", or the one amount. */
    String inFigures(PeriodCalculation calculation) {
        List<Dollars> amounts = amounts(calculation);
        return amounts.size() > 1 ? "(" + addition(amounts) + ")" : addition(amounts);
    }

    /** "77,812 - 7,781". */
    static String addition(List<Dollars> amounts) {
        return amounts.isEmpty()
                ? "0"
                : amounts.stream()
                        .map(Dollars::toString)
                        .collect(Collectors.joining(" + "))
                        .replace("+ -", "- ");
    }
}
