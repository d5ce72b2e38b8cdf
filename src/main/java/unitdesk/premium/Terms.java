package unitdesk.premium;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.unit.Dollars;

/** Lines added together. A negative number stands for a line that is subtracted. */
record Terms(List<Integer> lines) {
    static Terms of(int... lines) {
        return new Terms(IntStream.of(lines).boxed().toList());
    }

    Figure sum(Pass pass) {
        Figure sum = Figure.zero();
        for (int line : lines) {
            sum = line < 0 ? sum.minus(pass.figure(-line)) : sum.plus(pass.figure(line));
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
    List<Dollars> amounts(Pass pass) {
        return lines.stream()
                .flatMap(line -> Terms.of(line).sum(pass).value().stream())
                .filter(amount -> !amount.isZero())
                .toList();
    }

    /** "(77,812 - 7,781)", or the one amount. */
    String inFigures(Pass pass) {
        List<Dollars> amounts = amounts(pass);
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
