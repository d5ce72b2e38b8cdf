package unitdesk.filing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.premium.Row;
import unitdesk.reference.Reference;
import unitdesk.unit.Claim;
import unitdesk.unit.Entry;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Shown;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** Records in words, for showing a previous record beside its revision. */
public record RecordWords(Reference reference) {
    private static final List<Field<?>> OF_A_ROW = List.of(Exposure.EXPOSURE, Exposure.RATE, Exposure.PREMIUM);
    private static final List<Field<?>> OF_A_CLAIM =
            List.of(Claim.STATUS, Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL);

    /** One P record and its R record. A side that has no record is empty. */
    public record Comparison(String subject, String previous, String revised) {}

    /** Compares each P record with its R record. A pair shows the fields that differ. A single record, or a pair with no difference, shows its main figures. */
    public List<Comparison> of(Filing filing) {
        return Stream.of(RecordType.EXPOSURE, RecordType.LOSS)
                .flatMap(type -> Revision.pairs(filing, type).stream())
                .map(this::compare)
                .toList();
    }

    private Comparison compare(Revision.Pair pair) {
        WcstatRecord any = pair.revised().or(pair::previous).orElseThrow();
        boolean claim = any.type() == RecordType.LOSS;
        List<String> changed = pair
                .previous()
                .flatMap(previous -> pair.revised().map(revised -> Revision.differences(previous, revised)))
                .orElse(List.of())
                .stream()
                .map(Slot::key)
                .toList();
        List<Field<?>> fields = changed.isEmpty()
                ? (claim ? OF_A_CLAIM : OF_A_ROW)
                : (claim ? Stream.of(Claim.FORM) : Stream.of(Exposure.FORM, Period.FORM))
                        .flatMap(form -> form.fields().stream())
                        .filter(field -> changed.contains(field.key()))
                        .toList();
        int period = claim ? 0 : any.splitPeriod();
        return new Comparison(
                claim
                        ? "Claim " + Picture.claimNumber(any)
                        : "Code " + any.get(Exposure.CLASS.key()) + (period > 0 ? ", period " + (period + 1) : ""),
                pair.previous()
                        .map(record -> words(record, fields, !changed.isEmpty()))
                        .orElse(""),
                pair.revised()
                        .map(record -> words(record, fields, !changed.isEmpty()))
                        .orElse(""));
    }

    private String words(WcstatRecord record, List<Field<?>> fields, boolean withZeros) {
        return fields.stream()
                .filter(field -> withZeros
                        || field == Exposure.PREMIUM
                        || record.type() == RecordType.LOSS
                        || !record.number(field.key()).equals(Optional.of(0L)))
                .map(field -> field.label() + " " + value(record, field))
                .collect(Collectors.joining("\n"));
    }

    /** A field's value in a record, as the form would show it. */
    public <T> String value(WcstatRecord record, Field<T> field) {
        Entry<T> entry = FieldSlots.read(record, Layout.slot(record.type(), field.key()), field, reference.parser());
        Optional<T> value = entry instanceof Entry.Valid<T> valid
                ? Optional.of(valid.value())
                : entry instanceof Entry.Blank<T> ? field.preset() : Optional.empty();
        if (field == Exposure.EXPOSURE && value.isPresent()) {
            Exposure row = new Exposure(FieldSlots.read(record, Exposure.FORM.blank(), reference.parser()));
            return Shown.grouped(((BigDecimal) value.get())
                    .movePointLeft(Row.of(0, row, reference.tables()).kind().exposureDecimals()));
        }
        return value.map(found -> found instanceof Boolean yes
                        ? (yes ? "yes" : "no")
                        : field.kind().show(found, reference.tables()))
                .orElse(entry.text().isEmpty() ? "none" : entry.text());
    }
}
