package unitdesk.unit;

import java.util.List;
import java.util.regex.Pattern;

/** A number that is a name, such as a FEIN. Only a code may have lost its leading zeros. */
final class DigitsKind implements Kind<String> {
    private static final Pattern SEPARATORS = Pattern.compile("[-() .]");

    private final String expected;
    private final boolean isCode;
    private final List<Integer> lengths;

    DigitsKind(String expected, boolean isCode, Integer... lengths) {
        this.expected = expected;
        this.isCode = isCode;
        this.lengths = List.of(lengths);
    }

    @Override
    public String parse(String text, Parser parser) throws Unparsable {
        String digits = isCode
                ? Digits.toWidth(text, lengths.get(0))
                : SEPARATORS.matcher(text).replaceAll("");
        if (!Digits.only(digits) || !lengths.contains(digits.length())) {
            throw new Unparsable("is not " + expected + ".");
        }
        return digits;
    }
}
