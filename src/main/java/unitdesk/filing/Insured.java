package unitdesk.filing;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;
import unitdesk.wcstat.RecordType;

/** Who a report is of, as far as its header tells. The name is in lower case, without punctuation or its form of company. */
@Internal
public record Insured(List<String> name, Optional<String> fein) {
    private static final Set<String> FORMS = Set.of(
            "the", "and", "co", "company", "corp", "corporation", "inc", "incorporated", "llc", "llp", "lp", "ltd");

    public static Insured of(Header header) {
        return of(header.get(Header.NAME).orElse(""), header.get(Header.FEIN).orElse(""));
    }

    static Insured of(Filing filing) {
        return of(
                filing.all(RecordType.NAME).stream()
                        .map(record -> record.get(Header.NAME.key()))
                        .findFirst()
                        .orElse(""),
                filing.header().get(Header.FEIN.key()));
    }

    private static Insured of(String name, String fein) {
        return new Insured(
                Pattern.compile("[^a-z0-9]+")
                        .splitAsStream(name.toLowerCase(Locale.ROOT).replaceAll("[.']", ""))
                        .filter(word -> !word.isEmpty() && !FORMS.contains(word))
                        .toList(),
                fein.matches("0*") ? Optional.empty() : Optional.of(fein));
    }

    /** Whether the names differ, and no FEIN shows that they are of one insured. */
    public boolean isOtherThan(Insured other) {
        return !name.isEmpty()
                && !other.name.isEmpty()
                && !String.join("", name).equals(String.join("", other.name))
                && !(fein.isPresent() && fein.equals(other.fein));
    }

    /**
     * Whether a unit under the link data of a filed one is another insured's, and no correction of its name: the name
     * differs, and so does the FEIN, or every class, or every claim.
     */
    public static boolean isReplaced(Unit filed, Unit unit) {
        Insured was = of(filed.header());
        Insured now = of(unit.header());
        return was.isOtherThan(now)
                && ((was.fein.isPresent() && now.fein.isPresent())
                        || sharesNothing(payrolls(filed), payrolls(unit))
                        || (sharesNothing(
                                        filed.claimsByNumber().keySet(),
                                        unit.claimsByNumber().keySet())
                                && !unit.hasNoRows()));
    }

    private static boolean sharesNothing(Set<?> filed, Set<?> now) {
        return !filed.isEmpty() && !now.isEmpty() && Collections.disjoint(filed, now);
    }

    private static Set<ClassCode> payrolls(Unit unit) {
        return unit.periods().stream()
                .flatMap(period -> period.exposures().stream())
                .filter(row -> row.has(Exposure.EXPOSURE))
                .flatMap(row -> row.get(Exposure.CLASS).stream())
                .collect(Collectors.toSet());
    }
}
