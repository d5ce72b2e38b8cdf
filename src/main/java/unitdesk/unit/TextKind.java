package unitdesk.unit;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Text for a record, which is plain ASCII. Accents and typography are folded; nothing else is dropped. */
record TextKind(boolean identifier) implements Kind<String> {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d+");

    /** Letters and marks that Unicode does not decompose into ASCII. */
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("‘’‚‛′ʼ´", "'"),
            Map.entry("“”„‟″«»", "\""),
            Map.entry("‐‑‒–—―−", "-"),
            Map.entry("⁄", "/"),
            Map.entry("ß", "ss"),
            Map.entry("æ", "ae"),
            Map.entry("Æ", "AE"),
            Map.entry("œ", "oe"),
            Map.entry("Œ", "OE"),
            Map.entry("ø", "o"),
            Map.entry("Ø", "O"),
            Map.entry("ł", "l"),
            Map.entry("Ł", "L"),
            Map.entry("đð", "d"),
            Map.entry("ĐÐ", "D"),
            Map.entry("ı", "i"));

    @Override
    public String parse(String text, Parser parser) throws Unparsable {
        if (identifier && SCIENTIFIC.matcher(text).matches()) {
            throw new Unparsable(
                    "was shortened by a spreadsheet, and its digits are lost. Format the column as text, and take the number from its source again.");
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            String folded = isPrintable(character) ? Character.toString(character) : fold(character);
            plain.append(identifier ? lettersAndDigits(folded) : folded);
        }
        String value = plain.toString().strip();
        if (value.isEmpty()) {
            throw new Unparsable("has no letter or digit.");
        }
        return value;
    }

    @Override
    public boolean keepsSpelling() {
        return true;
    }

    private static String fold(int character) throws Unparsable {
        String original = Character.toString(character);
        Optional<String> known = plain(original);
        if (known.isPresent()) {
            return known.get();
        }
        StringBuilder folded = new StringBuilder();
        for (int part : Normalizer.normalize(original, Normalizer.Form.NFKD)
                .codePoints()
                .toArray()) {
            if (isPrintable(part)) {
                folded.appendCodePoint(part);
            } else if (Character.getType(part) != Character.NON_SPACING_MARK) {
                folded.append(plain(Character.toString(part))
                        .orElseThrow(() -> new Unparsable("has " + Shown.quoted(original)
                                + ", which a WCSTAT file cannot hold. Use plain letters, digits and punctuation.")));
            }
        }
        return folded.toString();
    }

    private static Optional<String> plain(String character) {
        return PLAIN.entrySet().stream()
                .filter(entry -> entry.getKey().contains(character))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String lettersAndDigits(String ascii) {
        StringBuilder kept = new StringBuilder();
        ascii.chars()
                .filter(Character::isLetterOrDigit)
                .map(Character::toUpperCase)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static boolean isPrintable(int character) {
        return character >= ' ' && character <= '~';
    }
}
