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

    static void run(Subject subject) {
        subject.periods().forEach(period -> {
            List<Subject.RowAt> rows = subject.rows(period);
            duplicates(subject, rows);
            if (subject.allCodesKnown()) {
                missingLoadings(subject, rows);
                rows.forEach(row -> loadingBase(subject, row, rows));
            }
        });
        subject.rows().stream()
                .filter(row -> row.row().kind() == RowKind.NO_EXPOSURE)
                .forEach(row -> noExposure(subject, row));
        zeroExposure(subject);
        subject.rows().stream()
                .filter(row -> row.row().isClass()
                        && row.row().isFederalExposure()
                        && !row.row().federal())
                .forEach(row -> longshoreRate(subject, row));
        boolean chargesAlone = subject.allCodesKnown()
                && subject.claims().isEmpty()
                && subject.rows().stream()
                        .noneMatch(row -> row.row().isInsured()
                                || row.row().kind() == RowKind.NO_EXPOSURE
                                || row.row().kind() == RowKind.FURLOUGH);
        if (chargesAlone && !subject.rows().isEmpty()) {
            subject.report(Finding.of(
                            Rule.NO_EXPOSURE,
                            subject.rows().get(0).at(Exposure.EXPOSURE),
                            "The unit has charges and no class. Key its classes; a policy with no exposure has code 1111 alone.")
                    .asWarning());
        }
    }

    /** With premium all the same, such as a minimum, the bureau's documents do not say what is right. */
    private static void zeroExposure(Subject subject) {
        List<Subject.RowAt> exposed = subject.rows().stream()
                .filter(row -> row.row().isInsured() || row.row().kind() == RowKind.FURLOUGH)
                .toList();
        if (exposed.isEmpty()
                || !subject.allCodesKnown()
                || exposureOf(exposed).filter(sum -> sum.signum() == 0).isEmpty()
                || subject.rows().stream().anyMatch(row -> row.row().kind() == RowKind.NO_EXPOSURE)) {
            return;
        }
        Finding finding = Finding.of(
                Rule.NO_EXPOSURE,
                exposed.get(0).at(Exposure.EXPOSURE),
                "Every class has an exposure of zero. Key the audited exposure; a policy that had none is reported with code 1111 alone.");
        boolean charged =
                subject.rows().stream().anyMatch(row -> !row.premium().amount().equals(Figure.zero()));
        subject.report(
                charged
                        ? finding.asWarning()
                        : subject.tables()
                                .codeOfLine(0)
                                .filter(code -> subject.claims().isEmpty())
                                .map(code -> finding.fixedBy(
                                        "Report " + code.code() + " alone",
                                        unit -> unit.withPeriods(List.of(unit.periods()
                                                .get(0)
                                                .withExposures(List.of(Exposure.of(code.code())))))))
                                .orElse(finding));
    }

    private static void longshoreRate(Subject subject, Subject.RowAt federal) {
        ClassCode code = federal.code().orElseThrow();
        Optional<BigDecimal> stateAct = withCode(subject.rows(federal.period()), federal.code()).stream()
                .filter(row -> !row.row().isFederalExposure())
                .flatMap(row -> row.row().rate().stream())
                .min(BigDecimal::compareTo)
                .or(() -> subject.reference()
                        .carrier()
                        .rate(subject.header(), subject.unit().periods().get(federal.period()), code)
                        .map(CarrierData.Rate::rounded));
        Optional<BigDecimal> rate = federal.row().rate();
        if (rate.isPresent() && stateAct.isPresent() && rate.get().compareTo(stateAct.get()) <= 0) {
            subject.report(
                    Rule.FEDERAL_CLASS,
                    federal.at(Exposure.RATE),
                    "Class {} has the rate {} under the USL&HW act, and {} under the state act. USL&HW raises the rate by its percentage: the row's helper works it out.",
                    code,
                    rate.get(),
                    stateAct.get());
        }
    }

    private static void duplicates(Subject subject, List<Subject.RowAt> rows) {
        Map<Identity, Subject.RowAt> firsts = new HashMap<>();
        for (Subject.RowAt at : rows) {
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
            Subject.RowAt first = firsts.putIfAbsent(identity, at);
            if (first != null) {
                subject.report(merging(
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
    private static Finding merging(Subject.RowAt first, Subject.RowAt second, Finding finding) {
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

    private static void missingLoadings(Subject subject, List<Subject.RowAt> rows) {
        for (StatisticalCode loading : subject.tables().statisticalCodes()) {
            boolean applies = loading.group() == StatisticalCode.Group.MANDATORY_LOADING
                    && subject.state().filter(loading.states()::contains).isPresent()
                    && subject.header()
                            .get(Header.EFFECTIVE)
                            .filter(loading.dates()::contains)
                            .isPresent();
            List<Subject.RowAt> bases = applies ? withCode(rows, loading.baseClass()) : List.of();
            if (!bases.isEmpty() && withCode(rows, Optional.of(loading.code())).isEmpty()) {
                Subject.RowAt last = bases.get(bases.size() - 1);
                Exposure row = loadingRow(subject, last.period(), loading.code(), exposureOf(bases));
                subject.report(Finding.of(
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

    private static Exposure loadingRow(Subject subject, int period, ClassCode code, Optional<BigDecimal> payroll) {
        Exposure row = payroll.map(amount -> Exposure.of(code).with(Exposure.EXPOSURE, amount))
                .orElse(Exposure.of(code));
        return subject.reference()
                .carrier()
                .rate(subject.header(), subject.unit().periods().get(period), code)
                .map(rate -> row.with(Exposure.RATE, rate.rounded()))
                .orElse(row);
    }

    private static void loadingBase(Subject subject, Subject.RowAt loading, List<Subject.RowAt> rows) {
        Optional<ClassCode> base = loading.row().statistical().flatMap(StatisticalCode::baseClass);
        if (base.isEmpty()) {
            return;
        }
        ClassCode code = loading.code().orElseThrow();
        List<Subject.RowAt> bases = withCode(rows, base);
        Optional<BigDecimal> own = exposureOf(withCode(rows, loading.code()));
        Optional<BigDecimal> most = exposureOf(bases);
        if (bases.isEmpty()) {
            subject.report(
                    Rule.LOADING_BASE,
                    loading.at(Exposure.CLASS),
                    "Code {} is a loading on class {}, which this period does not have.",
                    code,
                    base.get());
        } else if (own.isPresent() && most.isPresent() && own.get().compareTo(most.get()) > 0) {
            subject.report(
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
            subject.report(
                    withCode(rows, loading.code()).size() > 1
                            ? finding
                            : finding.fixedHere(
                                    "Use " + Shown.grouped(most.get()),
                                    values -> values.with(Exposure.EXPOSURE, most.get())));
        }
    }

    private static void noExposure(Subject subject, Subject.RowAt row) {
        ClassCode code = row.code().orElseThrow();
        boolean hasAmount = row.keyed().isOtherThan(Exposure.PREMIUM, Dollars.ZERO)
                || Stream.of(Exposure.EXPOSURE, Exposure.RATE)
                        .flatMap(field -> row.keyed().get(field).stream())
                        .anyMatch(value -> value.signum() > 0);
        if (subject.rows().size() > 1) {
            subject.report(
                    Rule.NO_EXPOSURE,
                    row.at(Exposure.CLASS),
                    "Code {} says that the policy had no exposure, so it must be the only row. The unit has {}.",
                    code,
                    Shown.count(subject.rows().size() - 1, "other row"));
        } else if (hasAmount) {
            subject.report(Finding.of(
                            Rule.NO_EXPOSURE,
                            row.at(Exposure.CLASS),
                            "Code {} says that the policy had no exposure, so it takes no exposure, rate or premium.",
                            code)
                    .fixedHere("Clear the amounts", values -> Exposure.of(code).values()));
        }
    }

    private static List<Subject.RowAt> withCode(List<Subject.RowAt> rows, Optional<ClassCode> code) {
        return rows.stream()
                .filter(row -> code.isPresent() && row.code().equals(code))
                .toList();
    }

    private static Optional<BigDecimal> exposureOf(List<Subject.RowAt> rows) {
        return rows.stream()
                .map(row -> row.row().exposure())
                .reduce(Optional.of(BigDecimal.ZERO), (sum, next) -> sum.flatMap(total -> next.map(total::add)));
    }
}
