package unitdesk.reference;

import java.util.List;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Values;

/** A class of the Pennsylvania manual. Its basis serves both states. */
public record Classification(ClassCode code, String name, Basis basis, boolean federal) {
    /** What a class's exposure counts. */
    public enum Basis {
        PAYROLL,
        PER_CAPITA,
        PER_UNIT,
        POPULATION
    }

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<ClassCode> CODE = FIELDS.required("", "code", "Code", Kinds.CLASS, "");
    private static final Field<String> NAME = FIELDS.preset("", "name", "Name", Kinds.FREE_TEXT, "", "");
    private static final Field<Basis> BASIS = FIELDS.required("", "basis", "Basis", Kinds.named(Basis.class), "");
    private static final Field<Boolean> FEDERAL = FIELDS.preset("", "federal", "Federal", Kinds.YES_NO, false, "");

    static {
        FIELDS.optional("", "name_origin", "Name origin", Kinds.FREE_TEXT, "");
    }

    static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(CODE));

    static Classification of(Values row) {
        return new Classification(row.require(CODE), row.require(NAME), row.require(BASIS), row.require(FEDERAL));
    }
}
