package unitdesk.premium;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import unitdesk.reference.CodeTables;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;

/** A cancellation by the insured, worked out as the guidebook does by hand. */
public final class ShortRateCancellation {
    private ShortRateCancellation() {}

    /** Cancels the policy on a day, and charges the short-rate penalty by the table in every period. */
    public static Working of(Unit unit, LocalDate cancelled, CodeTables tables) {
        ClassCode code = tables.codeOfLine(Lines.SHORT_RATE)
                .orElseThrow(() -> new BadInputException("The table of statistical codes has none for line 59."))
                .code();
        Unit changed =
                unit.withHeader(unit.header().with(Header.EXPIRATION, cancelled).with(Header.CANCELLED, true));
        for (int period = 0; period < unit.periods().size(); period++) {
            changed = changed.changeRows(period, rows -> {
                int at = IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).is(Exposure.CLASS, code))
                        .findFirst()
                        .orElse(-1);
                if (at < 0) {
                    rows.add(
                            (int) rows.stream()
                                    .takeWhile(row -> Row.of(0, row, tables).line() < Lines.SHORT_RATE)
                                    .count(),
                            Exposure.of(code));
                } else {
                    rows.set(at, Exposure.of(code));
                }
            });
        }
        List<String> steps = new ArrayList<>();
        for (PeriodSheet sheet : Worksheet.of(changed, tables).periods()) {
            steps.addAll(sheet.shortRate()
                    .orElseThrow(() -> new BadInputException(
                            sheet.figure(Lines.SHORT_RATE) instanceof Figure.Incomplete incomplete
                                    ? "The steps need " + incomplete.need() + "."
                                    : "The steps cannot be worked out."))
                    .steps());
        }
        Unit result = changed;
        return new Working(steps, any -> result);
    }
}
