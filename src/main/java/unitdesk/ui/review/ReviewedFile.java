package unitdesk.ui.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.check.FileFinding;
import unitdesk.check.FilingReview;
import unitdesk.check.Tally;
import unitdesk.exchange.Contents;
import unitdesk.filing.Filing;
import unitdesk.filing.Histories;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.ReadProblem;
import unitdesk.filing.ReportNumber;
import unitdesk.reference.Reference;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;

/**
 * WCSTAT files that were read and checked. Nothing of them is kept until the user says so.
 *
 * @param problems what is wrong with the files as such
 */
record ReviewedFile(String name, List<Report> reports, List<String> problems, Tally fileTally) {
    private static final int MOST_PROBLEMS_TOLD = 200;

    /** One filing, with just enough to list it. Its full review is worked out again when it is opened. */
    record Report(Filing filing, History before, String insured, Tally tally, String file, Optional<LocalDate> sent) {}

    /** Checks each filing against those before it, in the files and in the user's own history. */
    static ReviewedFile of(
            List<Contents> files, Reference reference, Function<Link, History> own, IntConsumer progress) {
        List<Report> reports = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        Tally tally = Tally.NONE;
        Histories read = new Histories();
        for (Contents contents : files) {
            for (ReadProblem problem : contents.problems()) {
                FileFinding finding = FileFinding.of(problem);
                problems.add((files.size() > 1 ? contents.name() + ": " : "") + finding);
                tally = tally.plus(Tally.of(finding.severity()));
            }
        }
        // Files that are opened together may be in any order.
        List<Map.Entry<Contents, Filing>> filings = files.stream()
                .flatMap(contents -> contents.filings().stream().map(filing -> Map.entry(contents, filing)))
                .sorted(Comparator.comparing(
                        entry -> files.size() > 1 ? entry.getValue().number() : new ReportNumber(ReportLevel.FIRST, 0)))
                .toList();
        for (Map.Entry<Contents, Filing> entry : filings) {
            Filing filing = entry.getValue();
            History before = before(
                    filing,
                    read.of(filing),
                    filing.links()
                            .map(own)
                            .filter(history -> !history.isEmpty())
                            .findFirst()
                            .orElse(History.NONE));
            FilingReview review = FilingReview.of(filing, before, reference);
            reports.add(new Report(
                    filing,
                    before,
                    review.review().unit().header().entry(Header.NAME).text(),
                    review.tally(),
                    entry.getKey().name(),
                    entry.getKey().sent()));
            read.add(filing);
            progress.accept(reports.size());
        }
        return new ReviewedFile(
                files.size() == 1 ? files.get(0).name() : files.size() + " files", reports, problems, tally);
    }

    /** A filing that the user already has is checked against what had been filed when it was. */
    private static History before(Filing filing, History inFiles, History own) {
        List<Filing> mine =
                own.filings().stream().anyMatch(other -> other.number().equals(filing.number()))
                        ? own.filings().stream()
                                .takeWhile(other -> !other.number().equals(filing.number()))
                                .toList()
                        : own.filings();
        Set<ReportNumber> read = inFiles.filings().stream().map(Filing::number).collect(Collectors.toSet());
        return new History(Stream.concat(
                        mine.stream()
                                .filter(other -> !read.contains(other.number())
                                        && other.number().compareTo(filing.number()) < 0),
                        inFiles.filings().stream())
                .toList());
    }

    String problemsInWords() {
        int untold = problems.size() - MOST_PROBLEMS_TOLD;
        return problems.stream().limit(MOST_PROBLEMS_TOLD).collect(Collectors.joining("\n\n"))
                + (untold > 0 ? "\n\nAnd " + untold + " more." : "");
    }
}
