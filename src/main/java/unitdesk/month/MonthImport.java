package unitdesk.month;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.exchange.table.Preview;
import unitdesk.exchange.table.Question;
import unitdesk.exchange.table.TableImport;
import unitdesk.exchange.table.Target;
import unitdesk.exchange.table.UnitImport;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.reference.Table;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Note;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** What an audit or a loss run does to a month's reports, summed up by policy. */
@Internal
public final class MonthImport implements Preview {
    private static final int MOST_WARNINGS = 30;

    private final Target target;
    private final UnitImport read;
    private final CodeTables tables;
    private final Map<Report, Unit> changed = new LinkedHashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /** {@code before} has the units of the due reports, and then those of the closed policies. */
    MonthImport(
            Target target,
            UnitImport read,
            List<Report> due,
            List<Month.Closed> closed,
            List<Unit> before,
            Reference reference) {
        this.target = target;
        this.read = read;
        this.tables = reference.tables();
        List<Unit> after = read.units();
        List<String> unpaid = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        List<String> replaced = new ArrayList<>();
        for (int index = 0; index < due.size(); index++) {
            take(due.get(index), before.get(index), after.get(index));
            // What the report had no value for needs no line of its own.
            read.changesOf(index).stream()
                    .filter(change -> !change.from().isEmpty())
                    .forEach(changes::add);
            List<String> what = ImportDoubts.replaced(before.get(index), after.get(index), read.changesOf(index));
            if (!what.isEmpty()) {
                replaced.add(number(after.get(index)) + " (" + String.join(", ", what) + ")");
            }
            if (isAudit() && !read.hasRowsFor(index)) {
                (hasPayroll(after.get(index)) ? kept : unpaid).add(number(after.get(index)));
            }
        }
        say("The table replaces what these reports have, and undoes any mend by hand: ", replaced);
        say(
                "These claims would go out under two policies. Remove each from the wrong one: ",
                isAudit() ? List.of() : ImportDoubts.underTwoPolicies(after));
        if (!kept.isEmpty()) {
            notes.add(new Note(
                    Weight.HINT,
                    "Not in this table, and left with the payroll that they have: " + Shown.some(kept) + "."));
        }
        long tied = IntStream.range(0, due.size())
                .filter(index -> !after.get(index)
                        .controlTotals()
                        .equals(before.get(index).controlTotals()))
                .count();
        if (tied > 0) {
            notes.add(new Note(
                    Weight.HINT,
                    "The table's totals become the control totals of " + Shown.count(tied, "report") + "."));
        }
        say("Due, and without payroll in this table: ", unpaid);
        say(
                "Valued half a year ago or more. Their amounts have to be those of that date, and not today's: ",
                changed.values().stream()
                        .filter(unit -> !isAudit()
                                && unit.header()
                                        .get(Header.EFFECTIVE)
                                        .filter(day -> Month.isValued(
                                                unit.level(),
                                                day,
                                                reference.today().minusMonths(6)))
                                        .isPresent())
                        .map(MonthImport::number)
                        .toList());
        List<String> started = new ArrayList<>();
        List<String> later = new ArrayList<>();
        for (int index = 0; index < closed.size(); index++) {
            Month.Closed policy = closed.get(index);
            Unit was = before.get(due.size() + index);
            Unit now = after.get(due.size() + index);
            news(was, now).ifPresent(why -> {
                if (policy.valued()) {
                    take(policy.next(), was, now);
                }
                (policy.valued() ? started : later)
                        .add(number(now) + " (" + why
                                + (policy.valued()
                                        ? ""
                                        : "; valued "
                                                + Shown.date(now.level()
                                                        .valuedOn(now.header().require(Header.EFFECTIVE))))
                                + ")");
            });
        }
        say("Closed, and now in need of a report, which is started: ", started);
        say(
                "Closed, and in need of a report at the next valuation, or of a correction if the last report should have had the claim. Left alone: ",
                later);
        long warnings = read.notes().stream()
                .filter(note -> note.weight() == Weight.WARNING)
                .count();
        read.notes().stream()
                .filter(note -> note.weight() == Weight.WARNING)
                .limit(MOST_WARNINGS)
                .forEach(notes::add);
        if (warnings > MOST_WARNINGS) {
            notes.add(new Note(
                    Weight.WARNING,
                    "And " + Shown.count(warnings - MOST_WARNINGS, "more warning")
                            + ". Import for fewer reports to see them."));
        }
        read.notes().stream().filter(note -> note.weight() != Weight.WARNING).forEach(notes::add);
    }

    private void take(Report report, Unit before, Unit after) {
        if (!after.equals(before)) {
            changed.put(report, after);
            changes.add(new Change(
                    number(after),
                    isAudit() ? "Payroll" : Shown.count(after.losses().size(), "claim") + ", incurred",
                    sum(before),
                    sum(after)));
        }
    }

    private boolean hasPayroll(Unit unit) {
        return Worksheet.of(unit, tables)
                .payroll()
                .value()
                .filter(Dollars::isPositive)
                .isPresent();
    }

    private String sum(Unit unit) {
        return isAudit()
                ? Worksheet.of(unit, tables).payroll().toString()
                : unit.losses().stream().anyMatch(claim -> claim.incurred().isEmpty())
                        ? "?"
                        : unit.losses().stream()
                                .flatMap(claim -> claim.incurred().stream())
                                .reduce(Dollars.ZERO, Dollars::plus)
                                .toString();
    }

    /** The first claim that is new, has reopened, or has other amounts. */
    private static Optional<String> news(Unit before, Unit after) {
        return IntStream.range(0, after.losses().size())
                .boxed()
                .flatMap(row -> {
                    Claim claim = after.losses().get(row);
                    String what = row >= before.losses().size()
                            ? " is new"
                            : claim.isOpen()
                                    ? " has reopened"
                                    : claim.incurred()
                                                    .equals(before.losses()
                                                            .get(row)
                                                            .incurred())
                                            ? ""
                                            : " has other amounts";
                    return what.isEmpty()
                            ? Stream.empty()
                            : Stream.of(claim.entry(Claim.NUMBER).text() + what);
                })
                .findFirst();
    }

    private static String number(Unit unit) {
        return ImportDoubts.number(unit);
    }

    void say(String lead, List<String> policies) {
        if (!policies.isEmpty()) {
            int firstHint = (int) notes.stream()
                    .takeWhile(note -> note.weight() == Weight.WARNING)
                    .count();
            notes.add(firstHint, new Note(Weight.WARNING, lead + Shown.some(policies) + "."));
        }
    }

    boolean isAudit() {
        return target == Target.EXPOSURES;
    }

    Map<Report, Unit> changed() {
        return changed;
    }

    public boolean hasBadCells() {
        return read.hasBadCells();
    }

    @Override
    public Table table() {
        return read.table();
    }

    @Override
    public List<Optional<Field<?>>> mapping() {
        return read.mapping();
    }

    @Override
    public Optional<String> folded(int column) {
        return read.folded(column);
    }

    @Override
    public List<Integer> rows() {
        return read.rows();
    }

    @Override
    public String shown(TableImport.Cell cell) {
        return read.shown(cell);
    }

    @Override
    public Optional<String> fault(TableImport.Cell cell) {
        return read.fault(cell);
    }

    @Override
    public List<Question> questions() {
        return read.questions();
    }

    @Override
    public Optional<String> obstacle() {
        return read.obstacle();
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    @Override
    public List<Change> changes() {
        return changes;
    }

    @Override
    public String summary(boolean done) {
        return (isAudit() ? "The audit " : "The loss run ") + (done ? "changed " : "changes ")
                + Shown.count(changed.size(), "report") + "."
                + (hasBadCells() && questions().isEmpty()
                        ? " Bad cells " + (done ? "came" : "would come") + " in as flagged text."
                        : "");
    }
}
