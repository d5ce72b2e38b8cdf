package unitdesk.filing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.reserve.ClaimReserve;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** A policy's filed pictures as units to read or to go on from, with all that the user keyed for them. */
public record FiledUnits(Dossier dossier, Reference reference) {
    private static final int FACTOR_PLACES = 4;

    /** The unit that the filings up to a level add up to. It is only a part where the history has a gap. */
    public Unit at(ReportLevel level) {
        ReadUnit read = ReadUnit.of(dossier.history().partialPicture(level), reference);
        List<Unit> keyed = new ArrayList<>(dossier.sent().stream()
                .filter(sent -> sent.stands() && sent.filing().level().compareTo(level) <= 0)
                .sorted(Comparator.comparing(sent -> sent.filing().number()))
                .flatMap(sent -> sent.keyed().stream())
                .toList());
        Collections.reverse(keyed);
        Unit filed = read.unit();
        List<Map<String, Claim>> claims =
                keyed.stream().map(Unit::claimsByNumber).toList();
        return new Unit(
                keyed.stream()
                        .map(Unit::header)
                        .filter(filed.header()::meansTheSameAs)
                        .findFirst()
                        .orElse(filed.header()),
                keyed.stream()
                        .filter(unit -> Difference.hasFiledExposure(unit, read, reference))
                        .findFirst()
                        .orElseGet(() -> withFactors(filed))
                        .periods(),
                filed.losses().stream().map(claim -> asKeyed(claim, claims)).toList(),
                keyed.stream().findFirst().map(Unit::notes).orElse(List.of()));
    }

    /** The draft of a later level: every claim as it was last filed or is being corrected, but for reserves that can be revalued. */
    public Unit rolledForwardTo(ReportLevel level) {
        Unit highest = current(Collections.max(dossier.history().levels()));
        Unit last = dossier.draft(ReportLevel.FIRST)
                .map(first -> highest.withPeriods(first.periods()))
                .orElse(highest);
        Header header = last.header().with(Header.LEVEL, level);
        return last.withHeader(header)
                .changeLosses(
                        claims -> claims.replaceAll(claim -> new ClaimReserve(claim, header, reference).revalued()));
    }

    /** The levels that the next report may have. One may be skipped only while every claim is closed. */
    public List<ReportLevel> nextLevels() {
        if (dossier.history().isEmpty()) {
            return List.of();
        }
        ReportLevel last = Collections.max(dossier.history().levels());
        return IntStream.rangeClosed(last.number() + 1, ReportLevel.LAST.number())
                .limit(dossier.history().hasOpenClaim() ? 1 : ReportLevel.LAST.number())
                .mapToObj(ReportLevel::new)
                .toList();
    }

    /** The level's draft or, without one, what was filed. */
    public Unit current(ReportLevel level) {
        return dossier.draft(level).orElseGet(() -> at(level));
    }

    private static Claim asKeyed(Claim filed, List<Map<String, Claim>> keyed) {
        return keyed.stream()
                .flatMap(claims -> filed.get(Claim.NUMBER).map(claims::get).stream())
                .filter(filed::meansTheSameAs)
                .findFirst()
                .orElse(filed);
    }

    /**
     * A record holds three decimals of a factor, or none. Where the filed amount leaves only one factor possible, the
     * row gets it back, and follows later changes. Any other amount stays as keyed.
     */
    private Unit withFactors(Unit filed) {
        Unit unit = filed;
        Worksheet worksheet = Worksheet.of(filed, reference.tables());
        for (int period = 0; period < filed.periods().size(); period++) {
            for (RowPremium premium : worksheet.periods().get(period).rows()) {
                Optional<BigDecimal> factor = factorOf(premium, filed.header());
                if (factor.isPresent()) {
                    unit = unit.change(
                            Place.exposure(period, premium.row().index(), Exposure.RATE),
                            row -> row.with(Exposure.RATE, factor.get())
                                    .without(Exposure.PREMIUM)
                                    .without(Exposure.ROUNDED_RATE));
                }
            }
        }
        return unit;
    }

    private Optional<BigDecimal> factorOf(RowPremium premium, Header header) {
        Optional<BigDecimal> implied =
                premium.impliedFactor().filter(factor -> premium.row().kind() == RowKind.FACTOR);
        // A premium discount comes from a graduated table, so its share of the premium is no factor.
        if (implied.isEmpty() || premium.row().line() == Lines.PREMIUM_DISCOUNT) {
            return Optional.empty();
        }
        Predicate<BigDecimal> reproduces = factor -> premium.amount()
                .equals(new Figure.Known(
                        new Dollars(premium.base().orElseThrow().multiply(factor))));
        BigDecimal nearest = implied.get().setScale(FACTOR_PLACES, RoundingMode.HALF_UP);
        boolean alone = Stream.of(nearest.add(nearest.ulp()), nearest.subtract(nearest.ulp()))
                .noneMatch(reproduces);
        return header.get(Header.EFFECTIVE)
                .filter(day -> premium.row().line() == Lines.ASSESSMENT)
                .flatMap(reference.carrier()::assessmentFactor)
                .filter(reproduces)
                .or(() -> Optional.of(nearest.stripTrailingZeros())
                        .filter(factor -> alone)
                        .filter(reproduces));
    }
}
