package unitdesk.month;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.book.Book;
import unitdesk.book.Drafts;
import unitdesk.check.FileFinding;
import unitdesk.check.Finding;
import unitdesk.check.Fix;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.filing.Baseline;
import unitdesk.filing.PolicyLevels;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;

/** The open findings of many reports, grouped by check, and their fixes applied to all of a kind. */
@Internal
public final class Problems {
    /**
     * One finding in one report.
     *
     * @param report which of the reviewed reports it is in, by position
     * @param finding empty for one about a file's records, which has no field
     */
    public record Item(
            int report,
            String unit,
            String where,
            Rule rule,
            Severity severity,
            String message,
            Optional<Finding> finding) {
        public Optional<Fix.Edit> fix() {
            return finding.flatMap(Finding::edit);
        }
    }

    /** The findings of one check, which are never none. */
    public record Group(List<Item> items) {
        public Item first() {
            return items.get(0);
        }

        public long reports() {
            return items.stream().map(Item::report).distinct().count();
        }

        /** Those whose fix is sure enough to be applied unseen. */
        public List<Item> fixable() {
            return items.stream()
                    .filter(item -> item.finding
                            .flatMap(Finding::fix)
                            .filter(Fix.Edit.class::isInstance)
                            .isPresent())
                    .toList();
        }
    }

    private Problems() {}

    public static Stream<Item> of(int report, Review review, List<FileFinding> ofRecords) {
        Unit unit = review.unit();
        return Stream.concat(
                ofRecords.stream()
                        .map(found -> new Item(
                                report,
                                unit.title(),
                                "Line " + found.line(),
                                found.rule(),
                                found.severity(),
                                found.message(),
                                Optional.empty())),
                review.findings().stream()
                        .filter(Finding::isOpen)
                        .map(found -> new Item(
                                report,
                                unit.title(),
                                unit.nameOf(found.place()),
                                found.rule(),
                                found.severity(),
                                found.message(),
                                Optional.of(found))));
    }

    /** The gravest first, and of those the most frequent. */
    public static List<Group> grouped(Stream<Item> items) {
        return items
                .collect(Collectors.groupingBy(
                        item -> List.of(item.severity, item.rule), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Group::new)
                .sorted(Comparator.comparing((Group group) -> group.first().severity)
                        .thenComparing(group -> -group.items.size()))
                .toList();
    }

    public static Review review(Book book, Report report) {
        PolicyLevels policy = Drafts.upToDate(new PolicyLevels(book.get(report.dossier()), book.reference()));
        return Review.of(policy.current(report.level()), book.baseline(policy, report.level()), book.reference());
    }

    /**
     * Applies the fixes of some findings of one draft, and says how many. One fix may move or mend another's row, so the
     * draft is checked again after each, and a finding is known again by its words.
     */
    public static int fix(Book book, Report report, List<Item> items) {
        PolicyLevels policy = Drafts.upToDate(new PolicyLevels(book.get(report.dossier()), book.reference()));
        Baseline baseline = book.baseline(policy, report.level());
        Review review = Review.of(policy.current(report.level()), baseline, book.reference());
        int fixed = 0;
        for (Item item : items) {
            Unit unit = review.unit();
            Optional<Fix.Edit> edit = review.findings().stream()
                    .filter(found -> found.isOpen()
                            && found.rule() == item.rule
                            && found.message().equals(item.message)
                            && unit.nameOf(found.place()).equals(item.where))
                    .flatMap(found -> found.edit().stream())
                    .findFirst();
            if (edit.isPresent()) {
                review = review.after(edit.get().change().apply(unit), baseline, book.reference());
                fixed++;
            }
        }
        book.put(Drafts.upToDate(policy.dossier().withDraft(review.unit()), book.reference()));
        return fixed;
    }
}
