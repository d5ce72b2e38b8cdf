package unitdesk.month;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import unitdesk.filing.Picture;
import unitdesk.filing.Totals;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;

/**
 * What other units are compared with in a first report. It is text, since every line of the list has one in memory.
 *
 * @param classes each class with exposure, as "0608:6.41", and with no rate unless it is under the state act
 */
@Internal
public record ExposureFacts(String fein, long payroll, String classes) {
    public static final ExposureFacts NONE = new ExposureFacts("", 0, "");

    static ExposureFacts of(Header header, Worksheet worksheet) {
        return new ExposureFacts(
                header.get(Header.FEIN).orElse(""),
                worksheet
                        .payroll()
                        .value()
                        .map(total -> total.amount().longValue())
                        .orElse(0L),
                worksheet
                        .rows()
                        .map(RowPremium::row)
                        .filter(row -> row.isInsured()
                                && row.exposure()
                                        .filter(amount -> amount.signum() > 0)
                                        .isPresent())
                        .map(row -> text(
                                row.code().orElseThrow().digits(),
                                row.isFederalExposure() ? Optional.empty() : row.rate()))
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }

    static ExposureFacts of(Header header, Picture first) {
        Slot rate = Layout.slot(RecordType.EXPOSURE, Exposure.RATE.key());
        return new ExposureFacts(
                header.get(Header.FEIN).orElse(""),
                first.totals().number(Totals.PAYROLL).orElse(0L),
                first.records(RecordType.EXPOSURE).stream()
                        .filter(record -> record.number(Exposure.EXPOSURE.key()).orElse(0L) > 0
                                && record.get(Exposure.CLASS.key()).matches("\\d{4}"))
                        .map(record -> text(
                                record.get(Exposure.CLASS.key()),
                                record.number(rate.key())
                                        .filter(digits -> !record.get(Exposure.COVERAGE.key())
                                                .equals(Exposure.LONGSHORE))
                                        .map(digits -> BigDecimal.valueOf(digits, rate.decimals()))))
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }

    private static String text(String code, Optional<BigDecimal> rate) {
        return code + ":"
                + rate.filter(value -> value.signum() > 0)
                        .map(value -> value.stripTrailingZeros().toPlainString())
                        .orElse("");
    }

    /** Gives each class's digits with its rate, or with empty text. */
    public void forEachClass(BiConsumer<String, String> action) {
        for (String pair : classes.isEmpty() ? new String[0] : classes.split(" ", -1)) {
            action.accept(pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
        }
    }
}
