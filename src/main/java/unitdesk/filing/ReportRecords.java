package unitdesk.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.BadInputException;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Claim;
import unitdesk.unit.Code;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Digits;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordLines;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** The records of one report while they are being read. A report that has lost a record is never passed on. */
final class ReportRecords {
    /** Room for a previous and a revised record of the most claims and rows that a unit may have. */
    private static final int MOST_RECORDS = 30_000;

    private final List<WcstatRecord> records = new ArrayList<>();
    private final FilingReader.Listener listener;
    private final WcstatRecord first;
    private boolean hasTotals;
    private boolean refused;

    ReportRecords(WcstatRecord first, FilingReader.Listener listener) {
        this.first = first;
        this.listener = listener;
        if (first.type() != RecordType.HEADER) {
            refuse(
                    first.line(),
                    "The report has no header record before this record "
                            + first.type().code() + ".");
        }
        add(first);
    }

    boolean hasTotals() {
        return hasTotals;
    }

    /** Other systems send a header correction without record 6, which would hold only zeros. */
    boolean needsNoTotals() {
        return first.type() == RecordType.HEADER
                && CorrectionType.of(first.get("correctionType")).equals(Optional.of(CorrectionType.HEADER))
                && ReportNumber.read(first).filter(ReportNumber::isCorrection).isPresent()
                && records.stream().allMatch(record -> record.type().compareTo(RecordType.ADDRESS) <= 0);
    }

    /** Whether a record comes too late to be of this report. */
    boolean isPast(WcstatRecord record) {
        return hasTotals && !(record.type().isCaseReport() && record.hasLinkOf(first));
    }

    void add(WcstatRecord record) {
        if (!record.hasLinkOf(first)) {
            refuse(
                    record.line(),
                    "The link data in positions 1-40 is " + Shown.quoted(record.link())
                            + ", and the header record's is " + Shown.quoted(first.link()) + ".");
        }
        if (records.size() >= MOST_RECORDS) {
            throw new BadInputException("The report that begins on line " + first.line() + " has more than "
                    + Shown.count(MOST_RECORDS, "record") + ", which is the most that UnitDesk reads.");
        }
        hasTotals |= record.type() == RecordType.TOTALS;
        records.add(record);
    }

    /** Whether the report is all there, if the file ends with this line. */
    boolean isComplete(RecordLines.Line last) {
        boolean endsInTotals = records.get(records.size() - 1).type() == RecordType.TOTALS
                && records.get(records.size() - 1).line() == last.number();
        int totalsEnd = Layout.slot(RecordType.TOTALS, Claim.PAID_ALAE.key()).end();
        return hasTotals && !(endsInTotals && last.length() < totalsEnd);
    }

    void refuse(int line, String message) {
        refused = true;
        problem(ReadProblem.Kind.BROKEN, line, "", message + " The report was not read.");
    }

    void finish(Parser parser) {
        if (refused) {
            return;
        }
        String state = first.get(Header.STATE.key());
        if (Digits.only(state)
                && Stream.of(State.values()).noneMatch(ours -> ours.number().equals(state))) {
            String name =
                    parser.lists().find(CodeLists.STATES, state).map(Code::name).orElse("state " + state);
            problem(
                    ReadProblem.Kind.OTHER_STATE,
                    first.line(),
                    Header.STATE.key(),
                    "The report is for " + name + ", and was skipped. UnitDesk reads Pennsylvania and Delaware.");
        } else if (!hasTotals && !needsNoTotals()) {
            refuse(
                    records.get(records.size() - 1).line(),
                    "The report ends here without its record 6, so records may be missing.");
        } else if (hasKnownUpdateTypes()) {
            Filing.of(records, parser).ifPresentOrElse(this::pass, () -> refuse(first.line(), badLink(parser)));
        }
    }

    private boolean hasKnownUpdateTypes() {
        for (WcstatRecord record : records) {
            if (record.type() == RecordType.EXPOSURE || record.type() == RecordType.LOSS) {
                Slot slot = Layout.slot(record.type(), Filing.UPDATE_TYPE);
                if (!record.get(slot).equals(Filing.PREVIOUS)
                        && !record.get(slot).equals(Filing.REVISED)) {
                    refuse(record.line(), found(record, slot) + ", where P or R belongs.");
                }
            }
        }
        return !refused;
    }

    /** A bad number in a revised record is reported at its field of the unit. The others have no such field. */
    private void pass(Filing filing) {
        for (WcstatRecord record : records) {
            for (Slot slot : record.illegible()) {
                if (Filing.isPrevious(record) || !isField(record.type(), slot)) {
                    problem(
                            ReadProblem.Kind.BAD_VALUE,
                            record.line(),
                            slot.key(),
                            found(record, slot) + ", where a number belongs.");
                }
            }
        }
        listener.filing(filing);
    }

    private static boolean isField(RecordType type, Slot slot) {
        if (type.isCaseReport()) {
            return CaseReport.FORM.field(slot.key()).isPresent();
        }
        return type.compareTo(RecordType.TOTALS) < 0
                && Stream.of(Header.FORM, Period.FORM, Exposure.FORM, Claim.FORM)
                        .anyMatch(form -> form.field(slot.key()).isPresent());
    }

    private String badLink(Parser parser) {
        Header header = new Header(FieldSlots.read(first, Header.FORM.blank(), parser));
        String key = Header.LINK.stream()
                .filter(field -> header.get(field).isEmpty())
                .map(Field::key)
                .findFirst()
                .orElse(ReportNumber.read(first.with("sequence", "0")).isEmpty() ? "level" : "sequence");
        return found(first, Layout.slot(RecordType.HEADER, key)) + ", which cannot be read.";
    }

    private static String found(WcstatRecord record, Slot slot) {
        return slot.name() + " in " + slot.positions() + " is " + Shown.quoted(record.get(slot));
    }

    private void problem(ReadProblem.Kind kind, int line, String field, String message) {
        listener.problem(new ReadProblem(kind, line, first.get(Header.POLICY_NUMBER.key()), field, message));
    }
}
