package unitdesk.ui.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.filing.Filing;
import unitdesk.filing.RecordWords;
import unitdesk.premium.RowPremium;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** What a slot of a record is: its field in the unit, its meaning, and what was found there. */
record Inspector(Opened opened) {
    /** The unit's field that a slot carries. A previous record has none, since it holds the old values. */
    Optional<Place> placeOf(WcstatRecord record, Slot slot) {
        if (Filing.isPrevious(record)) {
            return Optional.empty();
        }
        Optional<Place> inHeader = Header.FORM.field(slot.key()).map(Place::header);
        return switch (record.type()) {
            case EXPOSURE ->
                inHeader.or(() -> rowOf(record)
                        .flatMap(row -> Exposure.FORM
                                .field(slot.key())
                                .map(row::beside)
                                .or(() -> Period.FORM
                                        .field(slot.key())
                                        .map(field -> Place.period(row.period(), field)))));
            case LOSS ->
                inHeader.or(() -> claimOf(record)
                        .flatMap(claim -> Claim.FORM.field(slot.key()).map(claim::beside)));
            default -> inHeader;
        };
    }

    /** The findings at a slot. Those on the link data are marked in the header record alone. */
    List<Remark> findingsAt(WcstatRecord record, Slot slot) {
        List<Remark> remarks = new ArrayList<>();
        boolean repeatsLink = record.type() != RecordType.HEADER
                && Layout.find(RecordType.HEADER, slot.key()).equals(Optional.of(slot));
        if (!opened.review().findings().isEmpty() && !slot.key().isEmpty() && !repeatsLink) {
            placeOf(record, slot)
                    .map(opened::findingsAt)
                    .orElse(List.of())
                    .forEach(finding -> remarks.add(new Remark(Remark.Tone.of(finding), Remark.textOf(finding))));
        }
        opened.fileFindings().stream()
                .filter(finding ->
                        finding.line() == record.line() && finding.field().equals(slot.key()))
                .forEach(finding -> remarks.add(new Remark(Remark.Tone.of(finding.severity()), finding.message())));
        return remarks;
    }

    String title(WcstatRecord record, Slot slot) {
        return slot.name() + " · " + slot.positions() + " of record "
                + record.type().code() + ", " + record.type().title().toLowerCase(Locale.ROOT);
    }

    String meaning(WcstatRecord record, Slot slot) {
        Optional<Field<?>> field = Stream.of(
                        record.type() == RecordType.LOSS ? Claim.FORM : Exposure.FORM, Period.FORM, Header.FORM)
                .filter(form -> record.type().compareTo(RecordType.TOTALS) < 0 || form == Header.FORM)
                .flatMap(form -> form.field(slot.key()).stream())
                .findFirst();
        String text = record.get(slot).isBlank()
                ? "Blank"
                : Shown.quoted(record.get(slot).strip());
        if (field.isPresent()) {
            String value = new RecordWords(opened.reference()).value(record, field.get());
            return text + (value.equals(record.get(slot).strip()) ? "" : " means " + value) + ". "
                    + field.get().help();
        }
        return text + ". "
                + (slot.used() ? Shown.capitalized(slot.notes()) : "Pennsylvania and Delaware do not use it.");
    }

    private Optional<Place> claimOf(WcstatRecord record) {
        return origin(record)
                .or(() -> opened.unit().indexOfClaim(record.get(Claim.NUMBER.key())).stream()
                        .mapToObj(row -> Place.claim(row, Claim.CLASS))
                        .findFirst());
    }

    private Optional<Place> rowOf(WcstatRecord record) {
        int period = record.splitPeriod();
        if (period >= opened.worksheet().periods().size()) {
            return Optional.empty();
        }
        return origin(record)
                .or(() -> opened.worksheet().periods().get(period).rows().stream()
                        .filter(premium -> premium.row()
                                .code()
                                .filter(code -> code.digits().equals(record.get(Exposure.CLASS.key())))
                                .isPresent())
                        .min(Comparator.comparing((RowPremium premium) -> !premium.amount()
                                        .value()
                                        .equals(record.number(Exposure.PREMIUM.key())
                                                .map(Dollars::of)))
                                .thenComparing(premium -> !premium.row()
                                        .coverage()
                                        .equals(Optional.of(record.get(Exposure.COVERAGE.key())))))
                        .map(premium -> Place.exposure(period, premium.row().index(), Exposure.CLASS)));
    }

    /** A unit that was read from a file knows which record each row came from. */
    private Optional<Place> origin(WcstatRecord record) {
        return opened.fromFile().stream()
                .flatMap(filing -> filing.read().origins().entrySet().stream())
                .filter(origin -> origin.getValue().line() == record.line()
                        && origin.getValue().equals(record))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }
}
