package unitdesk.reference;

import java.util.List;
import unitdesk.unit.ClassCode;
import unitdesk.unit.CodeSet;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Values;

/** A Pennsylvania rule on which classes may be reported together. */
public record ClassRule(ClassCode code, Type type, CodeSet others) {
    /** The first two forbid the other classes; a companion rule needs one of them. */
    public enum Type {
        ALL_INCLUSIVE,
        RESTRICTED,
        COMPANION
    }

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<ClassCode> CODE = FIELDS.required("", "class", "Class", Kinds.CLASS, "");
    private static final Field<Type> TYPE = FIELDS.required("", "rule", "Rule", Kinds.named(Type.class), "");
    private static final Field<CodeSet> OTHERS = FIELDS.required("", "others", "Others", Kinds.CODES, "");
    static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(CODE, TYPE));

    static ClassRule of(Values row) {
        return new ClassRule(row.require(CODE), row.require(TYPE), row.require(OTHERS));
    }
}
