package unitdesk.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import unitdesk.book.Book;
import unitdesk.exchange.Disk;
import unitdesk.exchange.UnitFile;
import unitdesk.exchange.table.TableSource;
import unitdesk.exchange.table.Target;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.month.Listed;
import unitdesk.month.Month;
import unitdesk.month.MonthImport;
import unitdesk.month.Problems;
import unitdesk.month.Report;
import unitdesk.month.ReportFacts;
import unitdesk.reference.Policy;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/** Starts a month's reports, and puts its audit and loss run into them. */
@Command(name = "prepare", description = "Writes a unit file of every report that is valued in a month.")
final class PrepareCommand extends Subcommand {
    @Option(
            names = "--valued",
            paramLabel = "MONTH",
            required = true,
            description = "The month of valuation, such as 2026-01.")
    private String valued = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The unit file to write.")
    private Path output = Path.of("");

    @Option(names = "--exposures", paramLabel = "TABLE", description = "The audit, for any number of policies.")
    private @Nullable Path exposures;

    @Option(names = "--losses", paramLabel = "TABLE", description = "The loss run, for any number of policies.")
    private @Nullable Path losses;

    @Option(
            names = "--after",
            paramLabel = "FILE",
            description = "What was filed before, oldest first. Later reports go on from it.")
    private List<Path> after = new ArrayList<>();

    @Option(
            names = "--state",
            paramLabel = "STATE",
            description = "Only the reports of PA or of DE, so that each bureau gets its own file.")
    private @Nullable State state;

    @Mixin
    private BasisOptions basis = new BasisOptions();

    @Mixin
    private CarrierOptions carrier = new CarrierOptions();

    @Override
    public Integer call() {
        if (!valued.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            throw new BadInputException(
                    "--valued: " + Shown.quoted(valued) + " is not a year and month, such as 2026-01.");
        }
        requireOther(
                output,
                Stream.of(after.stream(), carrier.files(), Stream.ofNullable(exposures), Stream.ofNullable(losses))
                        .flatMap(paths -> paths));
        Reference reference = carrier.addTo(cli().reference(), cli().err(), exposures != null || losses != null);
        if (!reference.carrier().hasPolicies() && after.isEmpty()) {
            throw new BadInputException("Name a policy list with --policies, or what was filed with --after.");
        }
        Month month = start(
                new Ledger(reference).filedBefore(after, "", cli().err()),
                YearMonth.parse(valued).atDay(1));
        take(month, Target.EXPOSURES, exposures);
        take(month, Target.LOSSES, losses);
        List<Unit> units = month.drafts().stream()
                .map(month::unit)
                .filter(unit -> state == null || unit.header().is(Header.STATE, state))
                .toList();
        if (units.isEmpty()) {
            throw new BadDataException("No report is valued in " + valued + ". Nothing was written.");
        }
        Disk.write(output, UnitFile.write(units));
        remark(month);
        cli().err().println("Wrote " + Shown.count(units.size(), "unit") + " to " + output + ".");
        return Cli.DONE;
    }

    private Month start(Book book, LocalDate day) {
        Month month = new Month(book, new Listed(book.reference(), Optional.empty()), state -> List.of());
        for (String id : book.changed()) {
            History history = book.get(id).history();
            history.links().forEach(link -> month.know(link.policyNumber(), link.effective()));
            history.levels().stream()
                    .max(Comparator.naturalOrder())
                    .flatMap(history::last)
                    .ifPresent(last -> next(month, id, history, last, day));
        }
        List<String> earlier = new ArrayList<>();
        for (Policy policy : book.reference().carrier().policies()) {
            boolean unfiled = policy.is(Policy.STATUS, Policy.Status.IN_FORCE)
                    && book.filedUnder(Link.of(policy.link()).orElseThrow()).isEmpty();
            if (unfiled
                    && ReportLevel.FIRST
                            .valuedOn(policy.require(Policy.EFFECTIVE))
                            .equals(day)) {
                month.startFirst(policy);
            } else {
                month.know(policy.require(Policy.NUMBER), policy.require(Policy.EFFECTIVE));
                if (unfiled && Month.isValued(ReportLevel.FIRST, policy.require(Policy.EFFECTIVE), day)) {
                    earlier.add(policy.require(Policy.NUMBER));
                }
            }
        }
        if (!earlier.isEmpty()) {
            cli().err().println("Valued in an earlier month, and in no --after file: " + Shown.some(earlier) + ".");
        }
        return month;
    }

    private void next(Month month, String id, History history, Filing last, LocalDate day) {
        IntStream.rangeClosed(last.level().number() + 1, ReportLevel.LAST.number())
                .mapToObj(ReportLevel::new)
                .filter(level -> level.valuedOn(last.link().effective()).equals(day))
                .findFirst()
                .ifPresent(level -> {
                    Optional<String> lacking = history.missing(level).map(number -> "report " + number);
                    if (lacking.isEmpty()
                            && history.hasOpenClaim()
                            && level.number() > last.level().number() + 1) {
                        lacking = Optional.of(
                                "the " + new ReportLevel(last.level().number() + 1));
                    }
                    if (lacking.isPresent()) {
                        throw new BadDataException(
                                "The " + level + " of " + last.link().policyNumber() + " goes on from " + lacking.get()
                                        + ", which no --after file has. Nothing was written.");
                    }
                    if (history.hasOpenClaim()) {
                        month.startNext(new Report(id, level));
                    } else {
                        month.watch(new Month.Closed(last.link().policyNumber(), new Report(id, level), true));
                    }
                });
    }

    private void take(Month month, Target target, @Nullable Path table) {
        if (table == null) {
            return;
        }
        TableSource source = TableSource.read(table, target.fields());
        MonthImport read = month.preview(
                target, source, carrier.tables().answers(source, true).with(basis.said()));
        if (!TableOptions.report(table, read, cli().err()) || read.hasBadCells()) {
            throw new BadDataException("Nothing was written.");
        }
        month.apply(read);
        cli().err().println(table + ": " + read.summary(true));
    }

    /** Names what the window would hold back from a file. */
    private void remark(Month month) {
        month.drafts().stream()
                .collect(Collectors.groupingBy(
                        report -> ReportFacts.ofDraft(
                                        month.book().get(report.dossier()), Problems.review(month.book(), report))
                                .held(),
                        TreeMap::new,
                        Collectors.mapping(
                                report -> month.unit(report)
                                        .header()
                                        .entry(Header.POLICY_NUMBER)
                                        .text(),
                                Collectors.toList())))
                .forEach((held, policies) -> {
                    if (!held.isEmpty()) {
                        cli().err().println(held + ": " + Shown.some(policies) + ".");
                    }
                });
        if (losses == null) {
            cli().err().println("No loss run was given, so no claim is added or valued.");
        }
        if (month.drafts().stream().anyMatch(report -> report.level().isFirst())) {
            cli().err()
                    .println(
                            "A first report has the expense constant and other charges only where the audit has rows for them.");
        }
    }
}
