package unitdesk.unit;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The one reader of written numbers, which every numeric kind builds on. */
final class Numerals {
    private static final int LONGEST = 32;
    private static final Pattern PLAIN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, ])\\d{3}(\\1\\d{3})*(\\.\\d*)?");
    private static final Pattern NEGATIVE = Pattern.compile("[-−]\\s*\\$?\\s*[\\d.].*|\\(.*\\d\\s*\\)|.*\\d-");
    private static final Pattern POINT_FOR_COMMA = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private Numerals() {}

    /** Reads a number that is not negative, with or without thousands separators and a dollar sign. */
    static BigDecimal number(String text, String expected) throws Unparsable {
        String bare = withoutDollarSign(text);
        if (bare.length() > LONGEST) {
            throw new Unparsable("is too long to be " + expected + ".");
        }
        if (PLAIN.matcher(bare).matches()) {
            return new BigDecimal(bare);
        }
        if (GROUPED.matcher(bare).matches()) {
            return new BigDecimal(bare.replace(",", "").replace(" ", ""));
        }
        if (NEGATIVE.matcher(bare).matches()) {
            throw new Unparsable("is negative. Key it without a sign: a credit's code makes it a credit.");
        }
        String hint = bare.chars()
                .filter(Character::isLetter)
                .mapToObj(letter -> ": it has the letter " + Character.toString(letter))
                .findFirst()
                .orElse(bare.contains(",") ? ": a comma must stand before exactly three digits" : "");
        throw new Unparsable("is not " + expected + hint + ".");
    }

    /** Reads money as people and spreadsheets write it. */
    static BigDecimal money(String text) throws Unparsable {
        String bare = withoutDollarSign(text);
        if (bare.equals("-") && text.startsWith("$")) {
            return BigDecimal.ZERO;
        }
        if (POINT_FOR_COMMA.matcher(bare).matches()) {
            throw new Unparsable("has three digits after the point. For thousands, type " + bare.replace('.', ',')
                    + "; for cents, keep two digits.");
        }
        return number(text, "an amount");
    }

    private static String withoutDollarSign(String text) {
        return text.startsWith("$") ? text.substring(1).strip() : text;
    }
}
