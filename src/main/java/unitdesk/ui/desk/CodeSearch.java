package unitdesk.ui.desk;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import unitdesk.unit.Code;
import unitdesk.unit.Digits;

/** Finds codes by the start of their number or by words of their name. */
public final class CodeSearch {
    private static final int NO_MATCH = Integer.MAX_VALUE;

    private CodeSearch() {}

    /** The matches, best first. Equally good ones keep their order. */
    public static List<Code> find(List<Code> codes, String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        return codes.stream()
                .filter(code -> rank(code, text) != NO_MATCH)
                .sorted(Comparator.comparingInt(code -> rank(code, text)))
                .toList();
    }

    /** Whether the text is the code's whole number, with or without its leading zeros. */
    public static boolean isExactly(Code code, String typed) {
        return rank(code, typed.strip().toLowerCase(Locale.ROOT)) == 0;
    }

    private static int rank(Code code, String text) {
        String value = code.value().toLowerCase(Locale.ROOT);
        String name = code.name().toLowerCase(Locale.ROOT);
        String padded = Digits.only(text) ? Digits.toWidth(text, value.length()) : text;
        if (value.equals(padded) || (!text.isEmpty() && code.alias().equalsIgnoreCase(padded))) {
            return 0;
        }
        if (value.startsWith(text)
                || (Digits.only(text) && value.replaceFirst("^0+", "").startsWith(text))) {
            return 2;
        }
        if (name.equals(text)) {
            return 1;
        }
        if (name.startsWith(text)) {
            return 3;
        }
        String words = " " + (value + " " + name).replaceAll("[^a-z0-9]+", " ");
        List<String> parts = Pattern.compile("[^a-z0-9]+")
                .splitAsStream(text)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty() || Digits.only(text)) {
            return NO_MATCH;
        }
        if (parts.stream().allMatch(part -> words.contains(" " + part))) {
            return 4;
        }
        return parts.stream().allMatch(name::contains) ? 5 : NO_MATCH;
    }
}
