package unitdesk.unit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a code from its value, its name, or both together as the form shows them. */
final class CodeNames {
    private static final Pattern VALUE_AND_NAME = Pattern.compile("(\\w{1,4})[ :–-]+(\\S.*)");

    private CodeNames() {}

    static Optional<Code> find(String text, List<Code> codes) throws Unparsable {
        Optional<Code> byValue =
                codes.stream().filter(code -> hasValue(code, text)).findFirst();
        if (byValue.isPresent()) {
            return byValue;
        }
        List<Code> named =
                codes.stream().filter(code -> same(code.name(), text)).toList();
        if (named.size() > 1) {
            throw new Unparsable("is the name of "
                    + Shown.list(named.stream().map(Code::value).toList(), "and") + ". Give the code.");
        }
        Matcher both = VALUE_AND_NAME.matcher(text);
        return named.isEmpty() && both.matches()
                ? codes.stream()
                        .filter(code -> hasValue(code, both.group(1)) && same(code.name(), both.group(2)))
                        .findFirst()
                : named.stream().findFirst();
    }

    private static boolean hasValue(Code code, String text) {
        return isSpelled(code.value(), text) || isSpelled(code.alias(), text);
    }

    private static boolean isSpelled(String value, String text) {
        return same(value, Digits.only(text) ? Digits.toWidth(text, value.length()) : text);
    }

    private static boolean same(String known, String typed) {
        return !known.isEmpty() && known.replace('-', ' ').equalsIgnoreCase(typed.replace('-', ' '));
    }
}
