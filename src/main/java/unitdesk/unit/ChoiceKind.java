package unitdesk.unit;

import java.util.List;
import java.util.function.Function;

/** One of a set of values that no table can change. */
record ChoiceKind<T>(List<T> values, Function<T, Code> code) implements Kind<T> {
    @Override
    public T parse(String text, Parser parser) throws Unparsable {
        List<Code> codes = choices(parser.lists());
        Code found = CodeNames.find(text, codes)
                .orElseThrow(() -> new Unparsable(
                        "is not " + Shown.list(codes.stream().map(Code::value).toList(), "or") + "."));
        return values.get(codes.indexOf(found));
    }

    @Override
    public String canonical(T value) {
        return code.apply(value).value();
    }

    @Override
    public String show(T value, CodeLists lists) {
        return code.apply(value).label();
    }

    @Override
    public List<Code> choices(CodeLists lists) {
        return values.stream().map(code).toList();
    }
}
