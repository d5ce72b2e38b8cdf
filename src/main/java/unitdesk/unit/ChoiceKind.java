package unitdesk.unit;

import java.util.List;
import java.util.function.Function;

/** One of a set of values that no table can change. */
record ChoiceKind<T>(List<T> values, List<Code> codes) implements Kind<T> {
    ChoiceKind(List<T> values, Function<T, Code> code) {
        this(values, values.stream().map(code).toList());
    }

    @Override
    public T parse(String text, Parser parser) throws Unparsable {

        Code found = CodeNames.find(text, codes)
                .orElseThrow(() -> new Unparsable("is not "
                        + Shown.list(
                                codes.stream()
                                        .map(Code::value)
                                        .map(value -> value.contains(" ") ? Shown.quoted(value) : value)
                                        .toList(),
                                "or")
                        + "."));
        return values.get(codes.indexOf(found));
    }

    @Override
    public String canonical(T value) {
        return codes.get(values.indexOf(value)).value();
    }

    @Override
    public String show(T value, CodeLists lists) {
        return codes.get(values.indexOf(value)).label();
    }

    @Override
    public List<Code> choices(CodeLists lists) {
        return codes;
    }
}
