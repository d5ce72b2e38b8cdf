package unitdesk.unit;

import java.util.List;

/** A class or statistical code, by number or by name. */
record ClassKind() implements Kind<ClassCode> {
    private static final CodeKind CODE = new CodeKind(CodeLists.CLASSES, 4);

    @Override
    public ClassCode parse(String text, Parser parser) throws Unparsable {
        return new ClassCode(CODE.parse(text, parser));
    }

    @Override
    public String show(ClassCode value, CodeLists lists) {
        return CODE.show(value.digits(), lists);
    }

    @Override
    public List<Code> choices(CodeLists lists) {
        return CODE.choices(lists);
    }
}
