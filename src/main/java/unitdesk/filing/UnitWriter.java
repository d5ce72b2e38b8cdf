package unitdesk.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Keyed;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** Writes a unit's whole picture as records. */
final class UnitWriter {
    /** A record, and the rows or the claim that it reports, each by the place of its class. */
    record Written(WcstatRecord record, List<Place> places) {}

    private final Unit unit;
    private final Worksheet worksheet;
    private final Parser parser;
    private final WcstatRecord header;

    UnitWriter(Unit unit, ReportNumber number, Reference reference) {
        this(unit, number, reference, unit.header());
    }

    /** Writes a unit under another header, so that its rows compare with that header's unit's. */
    UnitWriter(Unit unit, ReportNumber number, Reference reference, Header under) {
        this.unit = unit;
        this.worksheet = Worksheet.of(unit, reference.tables());
        this.parser = reference.parser();
        this.header = FieldSlots.write(WcstatRecord.blank(RecordType.HEADER), under, parser)
                .with("level", number.level().code())
                .with("sequence", number.sequenceCode())
                .with("unitFormat", "A");
    }

    WcstatRecord header() {
        return header;
    }

    List<WcstatRecord> head() {
        List<WcstatRecord> head = new ArrayList<>(List.of(header, write(RecordType.NAME, unit.header())));
        if (unit.header().has(Header.ADDRESS)) {
            head.add(write(RecordType.ADDRESS, unit.header()));
        }
        return head;
    }

    List<Written> written(RecordType type) {
        return written(type, place -> Optional.empty());
    }

    /** Writes each claim. One that cannot be written, such as one that was filed with a blank field, keeps the record that {@code filed} gives. */
    List<Written> written(RecordType type, Function<Place, Optional<WcstatRecord>> filed) {
        return type == RecordType.EXPOSURE ? exposures() : losses(filed);
    }

    /** Record 6 with one group of totals filled in. */
    WcstatRecord withTotals(WcstatRecord record, Totals.Group group) {
        Map<String, Dollars> totals = Totals.of(unit, worksheet);
        WcstatRecord filled = record;
        for (String key : group.keys()) {
            Dollars total = totals.get(key);
            if (total == null) {
                throw new BadInputException(Layout.slot(RecordType.TOTALS, key).name() + " is incomplete.");
            }
            filled = FieldSlots.write(filled, key, total, parser);
        }
        return filled;
    }

    private List<Written> losses(Function<Place, Optional<WcstatRecord>> filed) {
        List<Written> losses = new ArrayList<>();
        for (int row = 0; row < unit.losses().size(); row++) {
            Claim claim = unit.losses().get(row);
            Place place = Place.claim(row, Claim.CLASS);
            if (!claim.isBlank()) {
                try {
                    losses.add(new Written(loss(claim), List.of(place)));
                } catch (BadInputException e) {
                    losses.add(new Written(
                            filed.apply(place).orElseThrow(() -> e.in(unit.nameOf(place))), List.of(place)));
                }
            }
        }
        return losses;
    }

    private WcstatRecord loss(Claim claim) {
        WcstatRecord record = write(RecordType.LOSS, claim).with(Filing.UPDATE_TYPE, Filing.REVISED);
        return claim.has(Claim.JURISDICTION)
                ? record
                : record.with(
                        Claim.JURISDICTION.key(),
                        unit.header().require(Header.STATE).number());
    }

    private List<Written> exposures() {
        List<Written> exposures = new ArrayList<>();
        for (int period = 0; period < unit.periods().size(); period++) {
            Map<WcstatRecord, Integer> limits = new HashMap<>();
            for (RowPremium premium : worksheet.periods().get(period).rows()) {
                Row row = premium.row();
                Place place = Place.exposure(period, row.index(), Exposure.CLASS);
                Dollars amount = premium.amount()
                        .value()
                        .orElseThrow(() -> new BadInputException(unit.nameOf(place) + " has no premium yet."));
                if (row.kind() == RowKind.MINIMUM && amount.isZero()) {
                    continue;
                }
                WcstatRecord record = withoutPremium(period, row);
                // Ratable and non-ratable limits that would be written alike, as without a mod, make one record.
                Integer twin = row.mayBeNonRatable() ? limits.putIfAbsent(record, exposures.size()) : null;
                if (twin == null) {
                    exposures.add(new Written(withPremium(record, amount), List.of(place)));
                } else {
                    exposures.set(twin, merged(exposures.get(twin), amount, place));
                }
            }
        }
        return exposures;
    }

    private Written merged(Written first, Dollars amount, Place place) {
        Dollars sum = amount.plus(
                Dollars.of(first.record.number(Exposure.PREMIUM.key()).orElseThrow()));
        return new Written(
                withPremium(first.record, sum),
                Stream.concat(first.places.stream(), Stream.of(place)).toList());
    }

    private WcstatRecord withPremium(WcstatRecord record, Dollars amount) {
        return FieldSlots.write(record, Exposure.PREMIUM.key(), amount, parser);
    }

    private WcstatRecord withoutPremium(int index, Row row) {
        Period period = unit.periods().get(index);
        Period dated = Period.BLANK
                .with(
                        Period.MOD,
                        period.mod().filter(mod -> row.isSubjectToMod()).orElse(BigDecimal.ZERO))
                .with(Period.MOD_EFFECTIVE, dateOf(period, Period.MOD_EFFECTIVE))
                .with(Period.RATE_EFFECTIVE, dateOf(period, Period.RATE_EFFECTIVE));
        Exposure cells = row.keyed().without(Exposure.PREMIUM);
        if (!cells.has(Exposure.COVERAGE)) {
            cells = cells.with(Exposure.COVERAGE, row.usualCoverage());
        }
        Optional<BigDecimal> exposure = row.exposure();
        if (exposure.isPresent()) {
            cells = cells.with(
                    Exposure.EXPOSURE, exposure.get().movePointRight(row.kind().exposureDecimals()));
        }
        Optional<BigDecimal> rate = row.rate();
        if (rate.isPresent()) {
            // A statistical code's factor is written only where three decimals hold it exactly.
            Slot slot = Layout.slot(RecordType.EXPOSURE, Exposure.RATE.key());
            boolean written = row.isInsured()
                    || FieldSlots.misfit(slot, rate.get(), parser).isEmpty();
            cells = cells.with(Exposure.RATE, written ? rate.get() : BigDecimal.ZERO);
        }
        return FieldSlots.write(write(RecordType.EXPOSURE, cells), dated, parser)
                .with("splitPeriod", Integer.toString(index))
                .with(Filing.UPDATE_TYPE, Filing.REVISED);
    }

    private LocalDate dateOf(Period period, Field<LocalDate> field) {
        return period.date(field, unit.header())
                .orElseThrow(() -> new BadInputException(field.label() + " is not a date."));
    }

    private WcstatRecord write(RecordType type, Keyed<?> keyed) {
        return FieldSlots.write(WcstatRecord.blank(type), keyed, parser).withLinkOf(header);
    }
}
