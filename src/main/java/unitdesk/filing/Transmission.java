package unitdesk.filing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordLines;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/**
 * One WCSTAT file: a transmittal record, the filings, and a file control record.
 *
 * @param sequence which of the day's files it is, from 1
 * @param replaces for a resubmission, the version identifier of the rejected file
 */
public record Transmission(
        Sender sender, Type type, String replaces, LocalDate date, int sequence, List<Filing> filings) {
    /** What the bureau is to do with a file. */
    public enum Type {
        STANDARD("S"),
        TEST("T"),
        RESUBMISSION("R");

        private final String code;

        Type(String code) {
            this.code = code;
        }

        static Type of(String code) {
            return Stream.of(values())
                    .filter(type -> type.code.equalsIgnoreCase(code))
                    .findFirst()
                    .orElse(STANDARD);
        }
    }

    private static final int MOST_FILES_A_DAY = 99;

    public Transmission {
        if (filings.isEmpty()) {
            throw new BadInputException("There is no report to write.");
        }
        if (sequence < 1 || sequence > MOST_FILES_A_DAY) {
            throw new BadInputException("The files of one day are numbered from 1 to " + MOST_FILES_A_DAY + ".");
        }
        if (type == Type.RESUBMISSION && !replaces.matches("\\d{5}V\\d{2}")) {
            throw new BadInputException("A resubmission needs the version identifier of the rejected file, such as"
                    + " 26015V01. " + Shown.quoted(replaces) + " is not one.");
        }
    }

    /** The file's own identifier: the year, the day of the year, and its number that day. */
    public String version() {
        return versionPrefix(date) + String.format(Locale.ROOT, "%02d", sequence);
    }

    /** What the identifiers of one day's files begin with. */
    @Internal
    public static String versionPrefix(LocalDate date) {
        return String.format(Locale.ROOT, "%02d%03dV", date.getYear() % 100, date.getDayOfYear());
    }

    /** Says so if the file has reports of another state than the one whose bureau it is addressed to. */
    @Internal
    public Optional<String> misaddressed() {
        State receiver = filings.get(0).link().state();
        List<Filing> others = filings.stream()
                .filter(filing -> filing.link().state() != receiver)
                .toList();
        return others.stream()
                .findFirst()
                .map(other -> "The file is addressed to " + receiver.fullName() + ", and has "
                        + Shown.count(others.size(), "report") + " for "
                        + other.link().state().fullName() + ".");
    }

    public byte[] bytes(Parser parser) {
        List<WcstatRecord> records = new ArrayList<>(List.of(transmittal(parser)));
        filings.forEach(filing -> records.addAll(filing.records()));
        LocalDate primary = filings.get(0).link().effective();
        long caseReports = records.stream()
                .filter(record -> record.type() == RecordType.CASE_A)
                .count();
        records.add(WcstatRecord.blank(RecordType.FILE_CONTROL)
                .with(
                        "filler",
                        "9"
                                .repeat(Layout.slot(RecordType.FILE_CONTROL, "filler")
                                        .width()))
                .with("records", Integer.toString(records.size()))
                .with("units", Integer.toString(filings.size()))
                .with("primaryYear", Integer.toString(primary.getYear()))
                .with("primaryMonth", Integer.toString(primary.getMonthValue()))
                .with("caseReports", Long.toString(caseReports)));
        return RecordLines.toBytes(records);
    }

    private WcstatRecord transmittal(Parser parser) {
        Optional<Field<?>> faulty = sender.firstFault(parser);
        if (faulty.isPresent()) {
            throw new BadInputException(sender.fault(faulty.get(), parser).orElseThrow())
                    .in("The sender's " + faulty.get().key());
        }
        return FieldSlots.write(WcstatRecord.blank(RecordType.TRANSMITTAL), sender, parser)
                .with("dataType", "WCS")
                .with("receiver", filings.get(0).link().state().number())
                .with("version", version())
                .with("submissionType", type.code)
                .with("replaces", type == Type.RESUBMISSION ? replaces : "")
                .with("processed", DateTimeFormatter.BASIC_ISO_DATE.format(date))
                .with("providerType", sender.has(Sender.THIRD_PARTY) ? "T" : "C");
    }
}
