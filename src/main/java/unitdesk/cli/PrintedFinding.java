package unitdesk.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.check.FileFinding;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.exchange.Json;
import unitdesk.filing.ReadProblem;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** A finding as the command line reports it: with its file, policy, level and line. */
record PrintedFinding(
        Path file,
        Rule rule,
        Severity severity,
        String policyNumber,
        Optional<ReportLevel> level,
        String field,
        String message,
        Optional<Integer> line,
        Optional<String> note) {

    static List<PrintedFinding> of(Path file, Review review) {
        return review.findings().stream()
                .map(finding -> of(file, review.unit(), finding, Optional.empty()))
                .toList();
    }

    static List<PrintedFinding> of(Path file, FilingReview filing) {
        Optional<ReportLevel> level = Optional.of(filing.filing().level());
        return Stream.concat(
                        filing.review().findings().stream()
                                .map(finding -> of(
                                        file,
                                        filing.review().unit(),
                                        finding,
                                        Optional.of(filing.lineOf(finding.place())))),
                        filing.fileFindings().stream().map(finding -> of(file, finding, level)))
                .sorted(Comparator.comparing(printed -> printed.line.orElseThrow()))
                .toList();
    }

    static PrintedFinding of(Path file, ReadProblem problem) {
        return of(file, FileFinding.of(problem), Optional.empty());
    }

    private static PrintedFinding of(Path file, FileFinding finding, Optional<ReportLevel> level) {
        return new PrintedFinding(
                file,
                finding.rule(),
                finding.severity(),
                finding.policyNumber(),
                level,
                finding.field(),
                finding.message(),
                Optional.of(finding.line()),
                Optional.empty());
    }

    private static PrintedFinding of(Path file, Unit unit, Finding finding, Optional<Integer> line) {
        return new PrintedFinding(
                file,
                finding.rule(),
                finding.severity(),
                unit.header().get(Header.POLICY_NUMBER).orElse(""),
                unit.header().get(Header.LEVEL),
                finding.place().path(),
                finding.message(),
                line,
                finding.note());
    }

    boolean isOpenError() {
        return severity == Severity.ERROR && note.isEmpty();
    }

    ObjectNode json() {
        ObjectNode json = Json.object()
                .put("rule", rule.id())
                .put("severity", severity.id())
                .put("policyNumber", policyNumber)
                .put("level", level.map(ReportLevel::number).orElse(null))
                .put("field", field)
                .put("message", message);
        line.ifPresent(number -> json.put("line", number));
        note.ifPresent(text -> json.put("note", text));
        return json.put("source", rule.source()).put("file", file.toString());
    }

    @Override
    public String toString() {
        String where = Stream.of(
                        policyNumber,
                        level.filter(one -> !one.isFirst())
                                .map(one -> "level " + one.number())
                                .orElse(""),
                        field)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return file + line.map(number -> ":" + number).orElse("") + ": " + severity.id() + " [" + rule.id() + "] "
                + (where.isEmpty() ? "" : where + ": ") + message
                + note.map(text -> " Note: " + text).orElse("");
    }
}
