package unitdesk.month;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.book.Book;
import unitdesk.book.Drafts;
import unitdesk.exchange.table.Preview;
import unitdesk.exchange.table.TableAnswers;
import unitdesk.exchange.table.TableImport;
import unitdesk.exchange.table.TableSource;
import unitdesk.exchange.table.Target;
import unitdesk.exchange.table.UnitImport;
import unitdesk.filing.Dossier;
import unitdesk.filing.PolicyLevels;
import unitdesk.reference.Policy;
import unitdesk.unit.Exposure;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/** Starts a month's reports in a book, and puts an audit and a loss run into them. */
@Internal
public final class Month {
    /**
     * A policy whose claims were all closed, so that no report is due unless a loss run says otherwise.
     *
     * @param next the report that it would then need
     * @param valued whether that report's valuation date has come
     */
    public record Closed(String policyNumber, Report next, boolean valued) {
        /** With no open claim, levels may be skipped, so the next report is the latest that has been valued. */
        public static Optional<Closed> after(String policyNumber, Report last, LocalDate effective, LocalDate today) {
            return IntStream.rangeClosed(last.level().number() + 1, ReportLevel.LAST.number())
                    .mapToObj(ReportLevel::new)
                    .reduce((earlier, later) -> isValued(later, effective, today) ? later : earlier)
                    .map(level -> new Closed(
                            policyNumber, new Report(last.dossier(), level), isValued(level, effective, today)));
        }
    }

    private record Filed(String policyNumber, Report report, LocalDate valued) {}

    private final Book book;
    private final Listed lists;
    private final Function<State, List<Exposure>> usualRows;
    private final List<Report> drafts = new ArrayList<>();
    private final List<Closed> closed = new ArrayList<>();
    private final Set<String> passedOver = new TreeSet<>();
    private final Set<String> inBothStates = new TreeSet<>();
    private final List<Filed> filed = new ArrayList<>();
    private int started;
    private final Map<String, Set<LocalDate>> otherTerms = new HashMap<>();

    /** A usual row that has no amount, here or in the lists, is one that the carrier does not charge. */
    public Month(Book book, Listed lists, Function<State, List<Exposure>> usualRows) {
        this.book = book;
        this.lists = lists;
        this.usualRows = usualRows;
    }

    /** Whether a report's valuation date has come. It is due from then on. */
    public static boolean isValued(ReportLevel level, LocalDate effective, LocalDate today) {
        return !level.valuedOn(effective).isAfter(today);
    }

    public Book book() {
        return book;
    }

    /** The drafts that the month is about. */
    public List<Report> drafts() {
        return List.copyOf(drafts);
    }

    public void startFirst(Policy policy) {
        Unit unit = lists.firstReport(policy, usualRows.apply(policy.require(Policy.STATE)))
                .changeRows(0, rows -> rows.removeIf(row -> !row.has(Exposure.RATE) && !row.has(Exposure.PREMIUM)));
        Dossier dossier = Dossier.create().withDraft(unit);
        book.put(dossier);
        drafts.add(new Report(dossier.id(), ReportLevel.FIRST));
        started++;
    }

    public void startNext(Report report) {
        begin(report, unit(report));
    }

    private void begin(Report report, Unit draft) {
        book.put(Drafts.begin(levels(report), draft));
        started++;
        drafts.add(report);
    }

    /** Takes in a draft that was begun before. */
    public void include(Report draft) {
        drafts.add(draft);
    }

    public void watch(Closed policy) {
        closed.add(policy);
    }

    /** Takes note of a policy's term that is in the book and not of this month, so that its rows are not called strays. */
    public void know(String policyNumber, LocalDate effective) {
        otherTerms.computeIfAbsent(policyNumber, any -> new HashSet<>()).add(effective);
    }

    /** Takes note of a report that is due and was not chosen, so that the user is warned if a table has its rows. */
    public void passOver(String policyNumber) {
        passedOver.add(policyNumber);
    }

    /** Takes note of a chosen report whose policy has one in the other state that is not chosen. */
    public void knowOfOtherState(String policyNumber) {
        inBothStates.add(policyNumber);
    }

    /** Takes note of a report that has gone out, so that the user is warned if a table has other figures for it. */
    public void knowAsFiled(String policyNumber, Report report, LocalDate effective) {
        filed.add(new Filed(policyNumber, report, report.level().valuedOn(effective)));
    }

    /**
     * The filed reports that the table disagrees with. An audit is compared with the last year's first reports. A loss run is compared only with this
     * month's reports, since later claims wait for the next.
     */
    private List<String> filedOtherwise(Target target, TableImport table, List<Unit> taken) {
        LocalDate today = book.reference().today();
        Set<String> numbers = taken.stream().map(ImportDoubts::number).collect(Collectors.toSet());
        List<Unit> units = filed.stream()
                .filter(one -> target == Target.LOSSES
                        ? one.valued.isAfter(today.minusMonths(1))
                        : one.report.level().isFirst() && one.valued.isAfter(today.minusYears(1)))
                .filter(one -> !numbers.contains(one.policyNumber) && table.mayName(one.policyNumber))
                .map(one -> levels(one.report).current(one.report.level()))
                .toList();
        if (units.isEmpty()) {
            return List.of();
        }
        UnitImport read = new UnitImport(table, units, List::size, (number, term) -> true);
        List<Unit> after = read.units();
        return IntStream.range(0, read.obstacle().isPresent() ? 0 : units.size())
                .boxed()
                .flatMap(at -> ImportDoubts.unfiled(units.get(at), after.get(at), read.changesOf(at)).stream())
                .toList();
    }

    private boolean knows(String policyNumber, String term) {
        return otherTerms.getOrDefault(policyNumber, Set.of()).stream()
                .anyMatch(day -> day.toString().startsWith(term));
    }

    /** A report's draft or, where it has none, what one would start from. */
    public Unit unit(Report report) {
        PolicyLevels policy = levels(report);
        return policy.dossier().draft(report.level()).orElseGet(() -> policy.rolledForwardTo(report.level()));
    }

    private PolicyLevels levels(Report report) {
        return Drafts.upToDate(new PolicyLevels(book.get(report.dossier()), book.reference()));
    }

    /** What a table would do. Only first reports take an audit, and it replaces their payroll unless the answers say otherwise. */
    public MonthImport preview(Target target, TableSource source, TableAnswers answers) {
        TableImport table = TableImport.of(
                target,
                source,
                answers.payroll() == TableAnswers.Payroll.UNSAID ? answers.with(TableAnswers.Payroll.REPLACE) : answers,
                book.reference());
        List<Report> due = drafts.stream()
                .filter(report -> target == Target.LOSSES || report.level().isFirst())
                .toList();
        List<Closed> named = closed.stream()
                .filter(policy -> target == Target.LOSSES
                        && table.mayName(policy.policyNumber)
                        && book.get(policy.next.dossier())
                                .history()
                                .missing(policy.next.level())
                                .isEmpty())
                .toList();
        List<Unit> before = Stream.concat(due.stream(), named.stream().map(Closed::next))
                .map(this::unit)
                .toList();
        UnitImport read = new UnitImport(
                table,
                before,
                rows -> Listed.endOfKeyedRows(rows, book.reference().tables()),
                this::knows);
        MonthImport preview = new MonthImport(target, read, due, named, before, book.reference());
        preview.say(
                "Due, and not among the reports chosen, so their rows are left out: ",
                passedOver.stream().filter(table::mayName).toList());
        preview.say(
                "These have a report in the other state too, and no column says which state a row is of, so all of their rows go to this one: ",
                inBothStates.stream()
                        .filter(number -> !table.hasStates() && table.mayName(number))
                        .toList());
        preview.say(
                "Filed already, and with other figures. They are left alone. Where the table is right, open the report and press Correct: ",
                filedOtherwise(target, table, before));
        if (started > 0) {
            preview.notes()
                    .add(new Preview.Note(
                            Preview.Weight.HINT,
                            "With this, " + Shown.count(started, "due report") + (started == 1 ? " is" : " are")
                                    + " started."));
        }
        return preview;
    }

    public void apply(MonthImport done) {
        done.changed().forEach((report, unit) -> {
            if (book.get(report.dossier()).draft(report.level()).isEmpty()) {
                begin(report, unit);
                closed.removeIf(policy -> policy.next.equals(report));
            } else {
                book.put(Drafts.upToDate(
                        levels(report).dossier().withDraft(done.isAudit() ? lists.withRates(unit, unit) : unit),
                        book.reference()));
            }
        });
    }
}
