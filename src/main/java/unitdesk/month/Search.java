package unitdesk.month;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import unitdesk.reference.Table;
import unitdesk.unit.Internal;

/** What the user has typed to find policies. Every word has to be there, and a number's punctuation does not count. */
@Internal
public final class Search {
    private final List<String> words;
    private final List<String> plain;

    public Search(String text) {
        words = Pattern.compile("\\s+")
                .splitAsStream(text.strip().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        plain = words.stream()
                .map(word -> Table.plain(word).isEmpty() ? word : Table.plain(word))
                .toList();
    }

    /** The text to search, of all that a policy is found by. Its numbers have to be among them without punctuation. */
    public static String text(String... parts) {
        return String.join(" ", parts).toLowerCase(Locale.ROOT);
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public boolean finds(String text) {
        for (int at = 0; at < words.size(); at++) {
            if (!text.contains(words.get(at)) && !text.contains(plain.get(at))) {
                return false;
            }
        }
        return true;
    }
}
