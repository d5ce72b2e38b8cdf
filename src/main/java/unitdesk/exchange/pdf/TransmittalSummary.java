package unitdesk.exchange.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.exchange.pdf.Pages.Column;
import unitdesk.filing.Filing;
import unitdesk.filing.Sender;
import unitdesk.filing.Totals;
import unitdesk.filing.Transmission;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Shown;

/** One page on a WCSTAT file: who sends it, and the totals of its records 6. */
public final class TransmittalSummary {
    /** More reports than this are summed by state and kind, so that the summary stays one page. */
    private static final int MOST_LISTED = 18;

    private static final List<String> KEYS = List.of(
            Totals.PAYROLL,
            Totals.STANDARD_PREMIUM,
            Claim.COUNT.key(),
            Claim.INCURRED_INDEMNITY.key(),
            Claim.INCURRED_MEDICAL.key());

    private TransmittalSummary() {}

    public static byte[] pdf(Transmission file, String fileName) {
        List<Filing> filings = file.filings();
        Sender sender = file.sender();
        Function<Filing, String> group = filings.size() <= MOST_LISTED
                ? filing -> filing.link().policyNumber() + ", " + filing.link().state() + ", "
                        + Shown.date(filing.link().effective()) + ": " + filing.label()
                : filing -> filing.link().state() + ": " + filing.kind();
        List<List<String>> rows = new ArrayList<>();
        filings.stream()
                .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, members) -> rows.add(row(name, members)));
        rows.add(row("All reports", filings));
        return Pages.of("Transmittal summary", pages -> {
            pages.title("Transmittal summary", "File " + fileName, "Version " + file.version());
            pages.paragraph("Version " + file.version() + " of " + Shown.date(file.date()) + ", a "
                    + file.type().name().toLowerCase(Locale.ROOT) + " file"
                    + (file.type() == Transmission.Type.RESUBMISSION ? " in place of " + file.replaces() : "")
                    + ", for the " + filings.get(0).link().state().fullName() + " bureau.");
            pages.paragraph("From carrier "
                    + Stream.of(Sender.CARRIER, Sender.CONTACT, Sender.EMAIL, Sender.PHONE)
                            .map(sender::require)
                            .collect(Collectors.joining(", "))
                    + ".");
            pages.heading("Totals");
            pages.table(
                    List.of(
                            Column.text("Report", 7),
                            Column.figure("Reports", 1.5f),
                            Column.figure("Records", 1.5f),
                            Column.figure("Payroll", 3),
                            Column.figure("Standard premium", 3),
                            Column.figure("Claims", 1.5f),
                            Column.figure("Incurred indemnity", 3),
                            Column.figure("Incurred medical", 3)),
                    rows,
                    row -> row == rows.size() - 1);
            pages.paragraph(
                    "The amounts are those of each report's record 6. A correction states only the totals that it revises. The file also has its transmittal record and record 9.");
        });
    }

    private static List<String> row(String name, List<Filing> filings) {
        return Stream.concat(
                        Stream.of(
                                name,
                                Shown.value(Dollars.of(filings.size())),
                                Shown.value(Dollars.of(filings.stream()
                                        .mapToLong(filing -> filing.records().size())
                                        .sum()))),
                        KEYS.stream()
                                .map(key -> Dollars.of(filings.stream()
                                                .mapToLong(filing -> filing.totals()
                                                        .number(key)
                                                        .orElse(0L))
                                                .sum())
                                        .toString()))
                .toList();
    }
}
