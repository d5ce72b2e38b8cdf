package unitdesk.filing;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordLines;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** Reads a WCSTAT file one filing at a time. After a bad record it goes on, and the other filings stay usable. */
public final class FilingReader {
    /** Takes what is read, in the order of the file. */
    public interface Listener {
        default void transmittal(WcstatRecord record) {}

        void filing(Filing filing);

        void problem(ReadProblem problem);
    }

    private static final Pattern RECORD_START = Pattern.compile("\\d{5}.{25}\\d{8}..[1-9].*", Pattern.DOTALL);

    private final Parser parser;
    private final Listener listener;
    private @Nullable ReportRecords current;
    private int recordCount;
    private int unitCount;
    private int caseReportCount;
    private boolean transmitted;
    private boolean unwrapped;
    private boolean closed;

    private FilingReader(Parser parser, Listener listener) {
        this.parser = parser;
        this.listener = new FaultLimit(listener);
    }

    /** Whether text begins as a WCSTAT file does: with a record on one of its first few lines. */
    public static boolean recognizes(String start) {
        return start.strip()
                .lines()
                .limit(5)
                .anyMatch(line -> RecordType.of(line).equals(Optional.of(RecordType.TRANSMITTAL))
                        || RECORD_START.matcher(line).matches());
    }

    public static void read(Reader text, Parser parser, Listener listener) throws IOException {
        FilingReader reader = new FilingReader(parser, listener);
        RecordLines lines = new RecordLines(text);
        RecordLines.Line last = new RecordLines.Line(1, "", 0);
        for (Optional<RecordLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
            last = line.get();
            reader.take(last);
        }
        reader.end(last);
    }

    private void take(RecordLines.Line line) {
        Optional<WcstatRecord> read = WcstatRecord.of(line.text(), line.number());
        if (read.isEmpty()) {
            recordCount++;
            broken(
                    line.number(),
                    line.length() > Layout.RECORD_LENGTH
                            ? "The line has " + Shown.count(line.length(), "character") + ", and a record has 250."
                            : "The line is not a record: position 41 has no record type. It begins "
                                    + Shown.quoted(line.text().strip()) + ".");
            return;
        }
        WcstatRecord record = read.get();
        switch (record.type()) {
            case TRANSMITTAL -> transmittal(record);
            case FILE_CONTROL -> control(record);
            default -> unitRecord(record);
        }
    }

    private void transmittal(WcstatRecord record) {
        finishReport();
        if (!record.get("dataType").equals("WCS")) {
            throw new BadInputException("Its transmittal record gives the data type "
                    + Shown.quoted(record.get("dataType")) + ", and unit reports are WCS. A WCP file holds policies.");
        }
        transmitted = true;
        closed = false;
        recordCount = 1;
        unitCount = 0;
        caseReportCount = 0;
        listener.transmittal(record);
    }

    private void unitRecord(WcstatRecord record) {
        if (!transmitted && !unwrapped) {
            unwrapped = true;
            problem(
                    ReadProblem.Kind.UNWRAPPED,
                    record.line(),
                    "",
                    "The file does not begin with a transmittal record.");
        }
        closed = false;
        recordCount++;
        caseReportCount += record.type() == RecordType.CASE_A ? 1 : 0;
        if (current == null || record.type() == RecordType.HEADER || current.isPast(record)) {
            finishReport();
            current = new ReportRecords(record, listener);
            unitCount++;
        } else {
            current.add(record);
        }
    }

    private void control(WcstatRecord record) {
        finishReport();
        count(record, "records", recordCount);
        count(record, "units", unitCount);
        count(record, "caseReports", caseReportCount);
        closed = true;
        recordCount = 0;
        unitCount = 0;
        caseReportCount = 0;
    }

    private void count(WcstatRecord control, String key, long counted) {
        Slot slot = Layout.slot(RecordType.FILE_CONTROL, key);
        Optional<Long> stated = control.number(key);
        // A file that has lost its transmittal record may still count it.
        boolean countsLostRecord = unwrapped && key.equals("records") && stated.equals(Optional.of(counted + 1));
        if (!stated.equals(Optional.of(counted)) && !countsLostRecord) {
            String found = stated.map(Object::toString).orElse(Shown.quoted(control.get(slot)));
            problem(
                    ReadProblem.Kind.COUNT,
                    control.line(),
                    key,
                    "Record 9 gives " + found + " as its " + slot.name() + " (" + slot.positions()
                            + "), and the file has " + counted + ".");
        }
    }

    private void end(RecordLines.Line last) {
        // Where a file began with a transmittal record and has no record 9, a report without totals was cut short.
        if (current != null && !current.isComplete(last) && (transmitted || !current.needsNoTotals())) {
            current.refuse(
                    last.number(),
                    "The file ends in the middle of this report, before the end of its record 6. It was cut short: get the file again.");
        } else if (!closed) {
            finishReport();
            problem(
                    ReadProblem.Kind.UNWRAPPED,
                    last.number(),
                    "",
                    "The file has no record 9 at its end, so it may have been cut short.");
        }
    }

    private void finishReport() {
        if (current != null) {
            current.finish(parser);
            current = null;
        }
    }

    private void broken(int line, String message) {
        if (current != null && !current.hasTotals()) {
            current.refuse(line, message);
        } else {
            problem(ReadProblem.Kind.BROKEN, line, "", message);
        }
    }

    private void problem(ReadProblem.Kind kind, int line, String field, String message) {
        listener.problem(new ReadProblem(kind, line, "", field, message));
    }
}
