package unitdesk.unit;

import java.util.List;
import java.util.Optional;

/**
 * A code from a list. Any number of the right width parses, since a record can hold it: whether the list has it for
 * the unit's state is for the checks to say.
 */
record CodeKind(String list, int width) implements Kind<String> {
    @Override
    public String parse(String text, Parser parser) throws Unparsable {
        if (Digits.only(text)) {
            String number = Digits.toWidth(text, width);
            if (number.length() > width) {
                throw new Unparsable("is too long: the code has " + Shown.count(width, "digit") + ".");
            }
            return parser.lists().find(list, number).map(Code::value).orElse(number);
        }
        return CodeNames.find(text, choices(parser.lists()))
                .orElseThrow(() -> new Unparsable("is not a code of this list, nor the whole name of one."))
                .value();
    }

    @Override
    public String show(String value, CodeLists lists) {
        return lists.find(list, value).map(Code::label).orElse(value);
    }

    @Override
    public List<Code> choices(CodeLists lists) {
        return lists.codes(list);
    }

    @Override
    public Optional<String> codeList() {
        return Optional.of(list);
    }
}
