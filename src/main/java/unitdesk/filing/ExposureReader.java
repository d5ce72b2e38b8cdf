package unitdesk.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import unitdesk.premium.Figure;
import unitdesk.premium.Row;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.wcstat.WcstatRecord;

/** Turns exposure records back into periods and rows. */
final class ExposureReader {
    private final Reference reference;
    private final Parser parser;
    private final Map<Place, WcstatRecord> origins;

    ExposureReader(Reference reference, Map<Place, WcstatRecord> origins) {
        this.reference = reference;
        this.parser = reference.parser();
        this.origins = origins;
    }

    Unit read(Unit unit, Picture picture) {
        List<List<WcstatRecord>> byPeriod = new ArrayList<>();
        for (WcstatRecord record : picture.exposures()) {
            int period = record.splitPeriod();
            while (byPeriod.size() <= period) {
                byPeriod.add(new ArrayList<>());
            }
            byPeriod.get(period).add(record);
        }
        List<Period> periods = new ArrayList<>();
        for (List<WcstatRecord> records : byPeriod) {
            periods.add(records.isEmpty() ? Period.BLANK : period(periods.size(), records, unit.header()));
        }
        Unit keyed = unit.withPeriods(periods);
        Optional<Long> subject = picture.totals().number(Totals.SUBJECT_PREMIUM).filter(total -> total > 0);
        if (subject.isPresent()) {
            keyed = CombinedLimits.separate(keyed, Dollars.of(subject.get()), reference.tables(), origins);
        }
        return withComputedPremiums(keyed);
    }

    private Period period(int index, List<WcstatRecord> records, Header header) {
        List<Period> read = records.stream()
                .map(record -> new Period(FieldSlots.read(record, Period.FORM.blank(), parser), List.of()))
                .toList();
        Period period = read.get(0).without(Period.MOD);
        for (Field<LocalDate> date : List.of(Period.MOD_EFFECTIVE, Period.RATE_EFFECTIVE)) {
            period = period.get(date).equals(header.get(Header.EFFECTIVE)) ? period.without(date) : period;
        }
        Optional<Period> rated =
                read.stream().filter(one -> one.mod().isPresent()).findFirst();
        period = rated.isPresent() ? period.withEntry(Period.MOD, rated.get().entry(Period.MOD)) : period;
        for (Period one : read) {
            for (Field<?> field : Period.FORM.fields()) {
                period = one.isInvalid(field) ? period.withEntryOf(one, field) : period;
            }
        }
        // Where the mod does not tell the two kinds of increased limits apart, the second record is the non-ratable.
        boolean modTells =
                rated.isPresent() && read.stream().anyMatch(one -> one.mod().isEmpty());
        Set<Integer> linesSeen = new HashSet<>();
        List<Exposure> rows = new ArrayList<>();
        for (WcstatRecord record : records) {
            Row row = row(record);
            boolean nonRatable = row.mayBeNonRatable()
                    && (modTells ? read.get(rows.size()).mod().isEmpty() : !linesSeen.add(row.line()));
            origins.put(Place.exposure(index, rows.size(), Exposure.CLASS), record);
            rows.add(nonRatable ? row.keyed().with(Exposure.NON_RATABLE, true) : row.keyed());
        }
        return period.withExposures(rows);
    }

    private Row row(WcstatRecord record) {
        Exposure cells = new Exposure(FieldSlots.read(record, Exposure.FORM.blank(), parser));
        Row row = Row.of(0, cells, reference.tables());
        boolean hasExposure = row.kind().inputs().contains(Exposure.EXPOSURE);
        if (!cells.isInvalid(Exposure.EXPOSURE)) {
            BigDecimal exposure = cells.get(Exposure.EXPOSURE).orElse(BigDecimal.ZERO);
            cells = hasExposure || exposure.signum() > 0
                    ? cells.with(
                            Exposure.EXPOSURE, exposure.movePointLeft(row.kind().exposureDecimals()))
                    : cells.without(Exposure.EXPOSURE);
        }
        if (!cells.isInvalid(Exposure.RATE)) {
            BigDecimal rate = cells.get(Exposure.RATE).orElse(BigDecimal.ZERO).stripTrailingZeros();
            // A zero on a statistical code means no factor. It is kept only where an empty rate would mean 5%.
            boolean kept = row.kind().isRated()
                    || rate.signum() > 0
                    || row.usualRate().filter(usual -> usual.signum() > 0).isPresent();
            cells = kept
                    ? cells.with(Exposure.RATE, rate.setScale(Math.max(2, rate.scale())))
                    : cells.without(Exposure.RATE);
        }
        if (!cells.has(Exposure.PREMIUM)) {
            cells = cells.with(Exposure.PREMIUM, Dollars.ZERO);
        }
        if (cells.is(Exposure.COVERAGE, Row.of(0, cells, reference.tables()).usualCoverage())) {
            cells = cells.without(Exposure.COVERAGE);
        }
        return Row.of(0, cells, reference.tables());
    }

    private Unit withComputedPremiums(Unit unit) {
        Worksheet worksheet = Worksheet.of(unit, reference.tables());
        List<Period> periods = new ArrayList<>();
        for (Period period : unit.periods()) {
            periods.add(period.withExposures(worksheet.periods().get(periods.size()).rows().stream()
                    .map(ExposureReader::computedIfItAgrees)
                    .toList()));
        }
        return unit.withPeriods(periods);
    }

    private static Exposure computedIfItAgrees(RowPremium premium) {
        Row row = premium.row();
        if (premium.amount() instanceof Figure.Known && premium.amount().equals(premium.computed())) {
            return row.keyed().without(Exposure.PREMIUM);
        }
        return row.rate()
                .filter(rate -> !row.isInsured() && row.keyed().has(Exposure.RATE))
                .map(rate -> row.keyed().with(Exposure.ROUNDED_RATE, rate))
                .orElse(row.keyed());
    }
}
