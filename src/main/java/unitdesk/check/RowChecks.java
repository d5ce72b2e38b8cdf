package unitdesk.check;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.premium.Figure;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.reference.CarrierData;
import unitdesk.reference.StatisticalCode;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;

/** A period's rows against each other: duplicates, loadings, and the code for no exposure. */
final class RowChecks {
    private record Identity(ClassCode code, Optional<BigDecimal> rate, String coverage, int line) {}

    private RowChecks() {}

    static void run(CheckedUnit checked) {
        checked.periods().forEach(period -> {
            List<CheckedUnit.RowAt> rows = checked.rows(period);
            duplicates(checked, rows);
            if (checked.allCodesKnown()) {
                missingLoadings(checked, rows);
                rows.forEach(row -> loadingBase(checked, row, rows));
            }
        });
        checked.rows().stream()
                .filter(row -> row.row().kind() == RowKind.NO_EXPOSURE)
                .forEach(row -> noExposure(checked, row));
        zeroExposure(checked);
        checked.rows().stream()
                .filter(row -> row.row().isClass()
                        && row.row().isFederalExposure()
                        && !row.row().federal())
                .forEach(row -> longshoreRate(checked, row));
        boolean chargesAlone = checked.allCodesKnown()
                && checked.claims().isEmpty()
                && checked.rows().stream()
                        .noneMatch(row -> row.row().isInsured()
                                || row.row().kind() == RowKind.NO_EXPOSURE
                                || row.row().kind() == RowKind.FURLOUGH);
        if (chargesAlone && !checked.rows().isEmpty()) {
            checked.report(Finding.of(
                            Rule.NO_EXPOSURE,
                            checked.rows().get(0).at(Exposure.EXPOSURE),
                            "The unit has charges and no class. Key its classes; a policy with no exposure has code 1111 alone.")
                    .asWarning());
        }
    }

    /** Classes that all have zero exposure are an error. If premium is charged anyway, such as a minimum, the bureau does not say what is right, so that is a warning. */
    private static void zeroExposure(CheckedUnit checked) {
        List<CheckedUnit.RowAt> exposed = checked.rows().stream()
                .filter(row -> row.row().isInsured() || row.row().kind() == RowKind.FURLOUGH)
                .toList();
        if (exposed.isEmpty()
                || !checked.allCodesKnown()
                || exposureOf(exposed).filter(sum -> sum.signum() == 0).isEmpty()
                || checked.rows().stream().anyMatch(row -> row.row().kind() == RowKind.NO_EXPOSURE)) {
            return;
        }
        Finding finding = Finding.of(
                Rule.NO_EXPOSURE,
                exposed.get(0).at(Exposure.EXPOSURE),
                "Every class has an exposure of zero. Key the audited exposure; a policy that had none is reported with code 1111 alone.");
        boolean charged =
                checked.rows().stream().anyMatch(row -> !row.premium().amount().equals(Figure.zero()));
        checked.report(
                charged
                        ? finding.asWarning()
                        : checked.tables()
                                .codeOfLine(0)
                                .filter(code -> checked.claims().isEmpty())
                                .map(code -> finding.fixedBy(
                                        "Report " + code.code() + " alone",
                                        unit -> unit.withPeriods(List.of(unit.periods()
                                                .get(0)
                                                .withExposures(List.of(Exposure.of(code.code())))))))
                                .orElse(finding));
    }

    private static void longshoreRate(CheckedUnit checked, CheckedUnit.RowAt federal) {
        ClassCode code = federal.code().orElseThrow();
        Optional<BigDecimal> stateAct = withCode(checked.rows(federal.period()), federal.code()).stream()
                .filter(row -> !row.row().isFederalExposure())
                .flatMap(row -> row.row().rate().stream())
                .min(BigDecimal::compareTo)
                .or(() -> checked.reference()
                        .carrier()
                        .rate(checked.header(), checked.unit().periods().get(federal.period()), code)
                        .map(CarrierData.Rate::rounded));
        Optional<BigDecimal> rate = federal.row().rate();
        if (rate.isPresent() && stateAct.isPresent() && rate.get().compareTo(stateAct.get()) <= 0) {
            checked.report(
                    Rule.FEDERAL_CLASS,
                    federal.at(Exposure.RATE),
                    "Class {} has the rate {} under the USL&HW act, and {} under the state act. USL&HW raises the rate by its percentage: the row's helper works it out.",
                    code,
                    rate.get(),
                    stateAct.get());
        }
    }

    private static void duplicates(CheckedUnit checked, List<CheckedUnit.RowAt> rows) {
        Map<Identity, CheckedUnit.RowAt> firsts = new HashMap<>();
        for (CheckedUnit.RowAt at : rows) {
            Row row = at.row();
            boolean rateKnown = row.rate().isPresent()
                    || !(row.kind().isRated() || at.keyed().isInvalid(Exposure.RATE));
            if (row.code().isEmpty() || row.coverage().isEmpty() || !rateKnown) {
                continue;
            }
            Identity identity = new Identity(
                    row.code().get(),
                    row.rate().map(BigDecimal::stripTrailingZeros),
                    row.coverage().get(),
                    row.line());
            CheckedUnit.RowAt first = firsts.putIfAbsent(identity, at);
            if (first != null) {
                checked.report(merging(
                        first,
                        at,
                        Finding.of(
                                Rule.DUPLICATE_EXPOSURE,
                                at.at(Exposure.CLASS),
                                "An earlier row of this period has code {} with the same rate and coverage. Report them as one row.",
                                identity.code)));
            }
        }
    }

    /** Exposures add up. A credit or charge that is keyed twice is a slip if both rows agree, and unclear if not. */
    private static Finding merging(CheckedUnit.RowAt first, CheckedUnit.RowAt second, Finding finding) {
        Optional<BigDecimal> exposure =
                first.row().exposure().flatMap(one -> second.row().exposure().map(one::add));
        Optional<Dollars> premium =
                first.premium().amount().plus(second.premium().amount()).value();
        if (exposure.isEmpty() || premium.isEmpty()) {
            return first.keyed()
                            .values()
                            .settled()
                            .equals(second.keyed().values().settled())
                    ? finding.fixedByRemovingRow()
                    : finding;
        }
        Exposure summed = first.keyed().with(Exposure.EXPOSURE, exposure.get());
        Exposure merged = first.premium().isKeyed() || second.premium().isKeyed()
                ? summed.with(Exposure.PREMIUM, premium.get())
                : summed;
        return finding.fixedBy(
                "Merge the rows",
                unit -> unit.changeRows(first.period(), rows -> {
                    rows.set(first.row().index(), merged);
                    rows.remove(second.row().index());
                }));
    }

    private static void missingLoadings(CheckedUnit checked, List<CheckedUnit.RowAt> rows) {
        for (StatisticalCode loading : checked.tables().statisticalCodes()) {
            boolean applies = loading.group() == StatisticalCode.Group.MANDATORY_LOADING
                    && checked.state().filter(loading.states()::contains).isPresent()
                    && checked.header()
                            .get(Header.EFFECTIVE)
                            .filter(loading.dates()::contains)
                            .isPresent();
            List<CheckedUnit.RowAt> bases = applies ? withCode(rows, loading.baseClass()) : List.of();
            if (!bases.isEmpty() && withCode(rows, Optional.of(loading.code())).isEmpty()) {
                CheckedUnit.RowAt last = bases.get(bases.size() - 1);
                Exposure row = loadingRow(checked, last.period(), loading.code(), exposureOf(bases));
                checked.report(Finding.of(
                                Rule.LOADING_MISSING,
                                last.at(Exposure.CLASS),
                                "Class {} must be reported with its loading {}, on the same payroll.",
                                last.code().orElseThrow(),
                                loading.code())
                        .fixedBy(
                                "Add " + loading.code(),
                                unit -> unit.changeRows(
                                        last.period(), all -> all.add(last.row().index() + 1, row))));
            }
        }
    }

    private static Exposure loadingRow(CheckedUnit checked, int period, ClassCode code, Optional<BigDecimal> payroll) {
        Exposure row = payroll.map(amount -> Exposure.of(code).with(Exposure.EXPOSURE, amount))
                .orElse(Exposure.of(code));
        return checked.reference()
                .carrier()
                .rate(checked.header(), checked.unit().periods().get(period), code)
                .map(rate -> row.with(Exposure.RATE, rate.rounded()))
                .orElse(row);
    }

    private static void loadingBase(CheckedUnit checked, CheckedUnit.RowAt loading, List<CheckedUnit.RowAt> rows) {
        Optional<ClassCode> base = loading.row().statistical().flatMap(StatisticalCode::baseClass);
        if (base.isEmpty()) {
            return;
        }
        ClassCode code = loading.code().orElseThrow();
        List<CheckedUnit.RowAt> bases = withCode(rows, base);
        Optional<BigDecimal> own = exposureOf(withCode(rows, loading.code()));
        Optional<BigDecimal> most = exposureOf(bases);
        if (bases.isEmpty()) {
            checked.report(
                    Rule.LOADING_BASE,
                    loading.at(Exposure.CLASS),
                    "Code {} is a loading on class {}, which this period does not have.",
                    code,
                    base.get());
        } else if (own.isPresent() && most.isPresent() && own.get().compareTo(most.get()) > 0) {
            checked.report(
                    Rule.LOADING_BASE,
                    loading.at(Exposure.EXPOSURE),
                    "Loading {} has a payroll of {}, and its class {} has only {}.",
                    code,
                    own.get(),
                    base.get(),
                    most.get());
        } else if (own.isPresent()
                && most.isPresent()
                && own.get().compareTo(most.get()) < 0
                && loading.row().statistical().orElseThrow().group() == StatisticalCode.Group.MANDATORY_LOADING) {
            Finding finding = Finding.of(
                    Rule.LOADING_BASE,
                    loading.at(Exposure.EXPOSURE),
                    "Loading {} has a payroll of {}, and is mandatory on all {} of its class {}.",
                    code,
                    own.get(),
                    most.get(),
                    base.get());
            checked.report(
                    withCode(rows, loading.code()).size() > 1
                            ? finding
                            : finding.fixedHere(
                                    "Use " + Shown.grouped(most.get()),
                                    values -> values.with(Exposure.EXPOSURE, most.get())));
        }
    }

    private static void noExposure(CheckedUnit checked, CheckedUnit.RowAt row) {
        ClassCode code = row.code().orElseThrow();
        boolean hasAmount = row.keyed().isOtherThan(Exposure.PREMIUM, Dollars.ZERO)
                || Stream.of(Exposure.EXPOSURE, Exposure.RATE)
                        .flatMap(field -> row.keyed().get(field).stream())
                        .anyMatch(value -> value.signum() > 0);
        if (checked.rows().size() > 1) {
            checked.report(
                    Rule.NO_EXPOSURE,
                    row.at(Exposure.CLASS),
                    "Code {} says that the policy had no exposure, so it must be the only row. The unit has {}.",
                    code,
                    Shown.count(checked.rows().size() - 1, "other row"));
        } else if (hasAmount) {
            checked.report(Finding.of(
                            Rule.NO_EXPOSURE,
                            row.at(Exposure.CLASS),
                            "Code {} says that the policy had no exposure, so it takes no exposure, rate or premium.",
                            code)
                    .fixedHere("Clear the amounts", values -> Exposure.of(code).values()));
        }
    }

    private static List<CheckedUnit.RowAt> withCode(List<CheckedUnit.RowAt> rows, Optional<ClassCode> code) {
        return rows.stream()
                .filter(row -> code.isPresent() && row.code().equals(code))
                .toList();
    }

    private static Optional<BigDecimal> exposureOf(List<CheckedUnit.RowAt> rows) {
        return rows.stream()
                .map(row -> row.row().exposure())
                .reduce(Optional.of(BigDecimal.ZERO), (sum, next) -> sum.flatMap(total -> next.map(total::add)));
    }
}
