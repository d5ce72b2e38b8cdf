package unitdesk.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.reference.Table;
import unitdesk.unit.Field;

/**
 * Tells which field a heading names. Headings are compared as sets of words, so that their order, brackets and usual
 * abbreviations do not matter. The words and the names are in two tables.
 */
final class Headings {
    /** A field that a heading may be. Of two columns for one field, that with the higher rank is used. */
    record Match(Field<?> field, int rank) {}

    static final int CHOSEN = 100;
    static final int BEST = 30;
    private static final int OWN = 21;
    private static final int USUAL = 20;
    private static final int WEAK = 10;

    private static final Map<String, String> MEANINGS =
            Table.shipped(Headings.class, "heading-words.csv").rows().stream()
                    .flatMap(row -> Stream.of(row.cell(1).split("\\|", -1)).map(word -> Map.entry(word, row.cell(0))))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Set<String> QUALIFIERS = Set.of("better", "worse", "partial");
    private static final List<Table.Row> NAMES =
            Table.shipped(Headings.class, "headings.csv").rows();

    private final List<Field<?>> fields;
    private final Map<String, String> chosen;
    private final Map<Set<String>, Match> known = new HashMap<>();
    private final Map<String, Match> unspaced = new HashMap<>();
    private final Map<Set<String>, String> others = new HashMap<>();

    /** {@code chosen} has the key that the user gave a heading, by its plain text. An empty key means that it is not used. */
    Headings(List<Field<?>> fields, Map<String, String> chosen) {
        this.fields = fields;
        this.chosen = chosen;
        for (Field<?> field : fields) {
            Stream.of(field.key(), field.label()).forEach(name -> add(name, new Match(field, OWN)));
        }
        for (Table.Row row : NAMES) {
            int rank = row.cell(1).equals("best") ? BEST : row.cell(1).equals("weak") ? WEAK : USUAL;
            for (String name : row.cell(2).split("\\|", -1)) {
                field(row.cell(0)).ifPresent(field -> add(name, new Match(field, rank)));
                if (row.cell(1).equals("other")) {
                    others.put(words(name), row.cell(0));
                }
            }
        }
    }

    private void add(String name, Match match) {
        known.putIfAbsent(words(name), match);
        unspaced.putIfAbsent(Table.plain(name), match);
    }

    private Optional<Field<?>> field(String key) {
        return fields.stream().filter(field -> field.key().equals(key)).findFirst();
    }

    boolean isChosen(String heading) {
        return chosen.containsKey(Table.plain(heading));
    }

    Optional<Match> match(String heading) {
        String key = chosen.get(Table.plain(heading));
        if (key != null) {
            return field(key).map(field -> new Match(field, CHOSEN));
        }
        // What is in brackets may be a part of the name, or only a hint such as a date's spelling.
        String bare = heading.replaceAll("\\(.*?\\)|\\[.*?]", " ");
        return lookUp(heading)
                .or(() -> isPartial(heading) || (isMoney(bare) && isMoney(heading.replace(bare.strip(), "")))
                        ? Optional.empty()
                        : lookUp(bare));
    }

    private Optional<Match> lookUp(String heading) {
        Set<String> words = words(heading);
        Match exact = known.getOrDefault(words, unspaced.get(Table.plain(heading)));
        if (exact != null || isPartial(heading)) {
            return Optional.ofNullable(exact);
        }
        Set<String> core = words.stream()
                .filter(word -> !QUALIFIERS.contains(MEANINGS.getOrDefault(word, "")))
                .collect(Collectors.toSet());
        int bonus =
                words.stream().map(word -> MEANINGS.getOrDefault(word, "")).anyMatch("worse"::equals) ? -WEAK : WEAK;
        return Optional.ofNullable(known.get(core)).map(match -> new Match(match.field, match.rank + bonus));
    }

    /** Whether a heading says that its amounts are of a part of the time only, or of an earlier day. */
    static boolean isPartial(String heading) {
        return words(heading).stream().anyMatch(word -> "partial".equals(MEANINGS.get(word)));
    }

    /** Whether a heading has a word that only a column of money has. */
    static boolean isMoney(String heading) {
        return Pattern.compile(
                        "incur|paid|reserve|indemnity|medical|\\bexp\\b|legal|attorney|recover|subro|reimburs|salvage|payroll|\\bpay\\b|premium|overtime|bonus|excess|fees|rehab")
                .matcher(String.join(" ", words(heading)))
                .find();
    }

    /** What a column is that has numbers and no money, such as hours, if its heading tells. */
    Optional<String> other(String heading) {
        return Optional.ofNullable(others.get(words(heading)));
    }

    /** How many different fields these headings name. */
    int count(List<String> headings) {
        return (int) headings.stream()
                .flatMap(heading -> match(heading).stream())
                .map(Match::field)
                .distinct()
                .count();
    }

    static Set<String> words(String heading) {
        String text = heading.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("#", " number ")
                .replaceAll("to[ _-]date", "todate")
                .replaceAll("\\bo/([rs])\\b", "o$1")
                .replaceAll("\\bthis\\b", "");
        return Pattern.compile("[^\\p{L}\\d]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty() && !"noise".equals(MEANINGS.get(word)))
                .map(word -> QUALIFIERS.contains(MEANINGS.getOrDefault(word, ""))
                        ? (word.equals("cd") ? "code" : word)
                        : MEANINGS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    /** Whether a heading says that its numbers name or count something. */
    static boolean isLabel(String heading) {
        return heading.isBlank()
                || Pattern.compile(
                                "\\b(number|code|date|year|yr|zip|postal|age|days?|weeks?|hours?|hrs|time|count|phone|fax|ssn|fein|naics|sic|ref|key|dept|department|location|loc|division|unit|site|store|agen\\w+|account|acct|check|batch|seq|class|group|dob|doh|lag)\\b")
                        .matcher(String.join(" ", words(heading)))
                        .find();
    }
}
