package unitdesk.unit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numeric codes, written with blanks between them and hyphens for ranges: {@code 01 02 06-11}. */
public record CodeSet(Set<Integer> numbers, String spelling) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?");

    static CodeSet parse(String text) throws Unparsable {
        Set<Integer> numbers = new HashSet<>();
        List<String> words = Pattern.compile("[\\s,;]+").splitAsStream(text).toList();
        for (String word : words) {
            Matcher range = RANGE.matcher(word);
            if (!range.matches()) {
                throw new Unparsable("has " + Shown.quoted(word) + ", which is not a code. Put blanks between codes.");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw new Unparsable("has the range " + word + ", which runs backwards.");
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return new CodeSet(Set.copyOf(numbers), String.join(" ", words));
    }

    public boolean contains(String code) {
        return Digits.only(code) && numbers.contains(Integer.parseInt(code));
    }

    public boolean contains(ClassCode code) {
        return contains(code.digits());
    }

    /** The codes as classes, in order. */
    public List<ClassCode> classes() {
        return numbers.stream()
                .sorted()
                .map(number -> new ClassCode(Digits.toWidth(number.toString(), 4)))
                .toList();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
