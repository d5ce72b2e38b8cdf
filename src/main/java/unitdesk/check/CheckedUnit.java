package unitdesk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import unitdesk.filing.Baseline;
import unitdesk.filing.Changes;
import unitdesk.filing.Surroundings;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.Row;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.LossSums;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/** What one run of the checks looks at, and where it puts its findings. */
final class CheckedUnit {
    /** An exposure row that is not empty, with its premium. */
    record RowAt(int period, RowPremium premium) {
        Row row() {
            return premium.row();
        }

        Exposure keyed() {
            return row().keyed();
        }

        Optional<ClassCode> code() {
            return row().code();
        }

        Place at(Field<?> field) {
            return Place.exposure(period, row().index(), field);
        }
    }

    /** A claim that is not empty. */
    record ClaimAt(int index, Claim claim) {
        Place at(Field<?> field) {
            return Place.claim(index, field);
        }
    }

    private final Unit unit;
    private final Baseline baseline;
    private final Reference reference;
    private final boolean whole;
    private final Worksheet worksheet;
    private final Optional<Changes> changes;
    private final List<RowAt> rows = new ArrayList<>();
    private final List<ClaimAt> claims = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final LossSums lossSums;
    private Optional<TieOut> tieOut = Optional.empty();

    CheckedUnit(Unit unit, LossSums lossSums, Baseline baseline, Reference reference, boolean whole) {
        this.lossSums = lossSums;
        this.unit = unit;
        this.baseline = baseline;
        this.reference = reference;
        this.whole = whole;
        this.changes = baseline.surroundings().startUnit().map(start -> new Changes(unit, start));
        this.worksheet = Worksheet.of(unit, reference.tables());
        for (int period = 0; period < unit.periods().size(); period++) {
            for (RowPremium premium : sheet(period).rows()) {
                rows.add(new RowAt(period, premium));
            }
        }
        for (int index = 0; index < unit.losses().size(); index++) {
            if (!unit.losses().get(index).isBlank()) {
                claims.add(new ClaimAt(index, unit.losses().get(index)));
            }
        }
    }

    void report(Finding finding) {
        findings.add(finding);
    }

    void report(Rule rule, Place place, String template, Object... facts) {
        report(Finding.of(rule, place, template, facts));
    }

    List<Finding> findings() {
        return findings;
    }

    Unit unit() {
        return unit;
    }

    Header header() {
        return unit.header();
    }

    Optional<State> state() {
        return header().get(Header.STATE);
    }

    boolean isWhole() {
        return whole;
    }

    boolean isFirstReport() {
        return header().is(Header.LEVEL, ReportLevel.FIRST);
    }

    Baseline baseline() {
        return baseline;
    }

    Surroundings around() {
        return baseline.surroundings();
    }

    /** The unit beside what it starts from, if anything came before it. */
    Optional<Changes> changes() {
        return changes;
    }

    boolean isCorrection() {
        return baseline.sameLevel().isPresent();
    }

    Reference reference() {
        return reference;
    }

    CodeTables tables() {
        return reference.tables();
    }

    <T> T rule(Field<T> value) {
        return tables().rule(value);
    }

    Worksheet worksheet() {
        return worksheet;
    }

    TieOut tieOut() {
        tieOut = tieOut.or(() -> Optional.of(TieOut.of(unit, worksheet, lossSums)));
        return tieOut.orElseThrow();
    }

    PeriodSheet sheet(int period) {
        return worksheet.periods().get(period);
    }

    /** The periods that this report sends. Exposure goes out on the first report alone. */
    IntStream periods() {
        return IntStream.range(0, unit.level().isFirst() ? unit.periods().size() : 0);
    }

    /** The rows that this report sends. */
    List<RowAt> rows() {
        return unit.level().isFirst() ? rows : List.of();
    }

    List<RowAt> rows(int period) {
        return rows().stream().filter(row -> row.period == period).toList();
    }

    /** The unit's rows, whether this report sends them or an earlier one did. */
    List<RowAt> allRows() {
        return rows;
    }

    /** Whether every row's code is there, so that a code that is not among them is truly absent. */
    boolean allCodesKnown() {
        return rows.stream().allMatch(row -> row.code().isPresent());
    }

    List<ClaimAt> claims() {
        return claims;
    }

    /** A code with its name, for a message. */
    String named(ClassCode code) {
        return tables().find(CodeLists.CLASSES, code.digits())
                .filter(found -> !found.name().isEmpty())
                .map(found -> code + " (" + found.name() + ")")
                .orElse(code.digits());
    }

    LossSums lossSums() {
        return lossSums;
    }
}
