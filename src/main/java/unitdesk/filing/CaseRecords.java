package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Parser;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** A claim's individual case report to and from records 7A to 7J. */
public final class CaseRecords {
    private static final List<RecordType> TYPES =
            Stream.of(RecordType.values()).filter(RecordType::isCaseReport).toList();
    private static final String INITIAL = "1";
    private static final String SUBSEQUENT = "2";
    private static final String CORRECTION = "4";

    private CaseRecords() {}

    /** The slot of one of a case report's own fields. */
    public static Slot slotOf(Field<?> field) {
        return TYPES.stream()
                .flatMap(type -> Layout.find(type, field.key()).stream())
                .findFirst()
                .orElseThrow();
    }

    /** Whatever the loss record has is copied from it, so the two cannot disagree. */
    static List<WcstatRecord> write(
            CaseReport report,
            WcstatRecord loss,
            String insured,
            ReportNumber number,
            boolean reportedBefore,
            Parser parser) {
        List<WcstatRecord> records = new ArrayList<>();
        for (RecordType type : TYPES) {
            WcstatRecord record = FieldSlots.write(WcstatRecord.blank(type), report, parser);
            for (Field<?> field : sharedWithLoss(type)) {
                record = record.with(field.key(), loss.get(field.key()));
            }
            if (type == RecordType.CASE_A) {
                record = record.with(
                                "transactionType",
                                !reportedBefore ? INITIAL : number.isCorrection() ? CORRECTION : SUBSEQUENT)
                        .with("unitFormat", "A");
            } else if (type == RecordType.CASE_E) {
                // The layout asks for the name's first 24 characters. Record 2 has all of it.
                record = record.with(
                        "insured",
                        insured.substring(
                                0,
                                Math.min(
                                        insured.length(),
                                        Layout.slot(type, "insured").width())));
            }
            records.add(record.withLinkOf(loss));
        }
        return records;
    }

    static CaseReport read(List<WcstatRecord> records, Parser parser) {
        CaseReport report = CaseReport.BLANK;
        for (WcstatRecord record : records) {
            report = report.with(FieldSlots.read(record, report.values(), parser));
        }
        // Zeros in a slot that may be left out mean that it was.
        for (Field<?> field : CaseReport.FORM.fields()) {
            report = field.preset().isEmpty()
                            && slotOf(field).numeric()
                            && report.entry(field).text().matches("0+")
                    ? report.without(field)
                    : report;
        }
        return report;
    }

    /** The claim's fields that a case record has another value for than the claim's loss record. */
    public static List<Field<?>> disagreements(WcstatRecord record, WcstatRecord loss) {
        return sharedWithLoss(record.type()).stream()
                .filter(field -> !record.agreesWith(loss, field.key()))
                .toList();
    }

    /** The case records that no claim can carry: those of a claim that is not there, and repeats. */
    public static List<WcstatRecord> strays(Picture picture) {
        Set<String> claims = picture.caseReports().isEmpty()
                ? Set.of()
                : picture.losses().stream().map(Picture::claimNumber).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        return picture.caseReports().stream()
                .filter(record -> !claims.contains(Picture.claimNumber(record))
                        || !seen.add(record.type() + Picture.claimNumber(record)))
                .toList();
    }

    private static List<Field<?>> sharedWithLoss(RecordType type) {
        return Claim.FORM.fields().stream()
                .filter(field -> Layout.find(type, field.key()).isPresent())
                .toList();
    }
}
