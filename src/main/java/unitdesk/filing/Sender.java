package unitdesk.filing;

import java.util.Optional;
import unitdesk.unit.Digits;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Keyed;
import unitdesk.unit.Kinds;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.unit.Values;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;

/** Who sends a file, for its transmittal record. */
public record Sender(Values values) implements Keyed<Sender> {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String SENDER = "Sender";

    public static final Field<String> CARRIER = FIELDS.required(
            SENDER,
            "carrier",
            "Carrier code",
            Kinds.CARRIER,
            "The five-digit code of the carrier that sends the file.");
    public static final Field<String> CONTACT = FIELDS.required(
            SENDER,
            "contact",
            "Contact name",
            Kinds.TEXT,
            "The person or department that the bureau should ask about the file.");
    public static final Field<String> EMAIL =
            FIELDS.required(SENDER, "email", "E-mail", Kinds.TEXT, "Where the bureau writes to the contact.");
    public static final Field<String> PHONE =
            FIELDS.required(SENDER, "phone", "Phone", Kinds.PHONE, "Ten digits, with the area code.");
    public static final Field<String> STREET =
            FIELDS.required(SENDER, "street", "Street", Kinds.TEXT, "The contact's street address.");
    public static final Field<String> CITY = FIELDS.required(SENDER, "city", "City", Kinds.TEXT, "The contact's city.");
    public static final Field<String> STATE =
            FIELDS.required(SENDER, "state", "State", Kinds.ANY_STATE, "The contact's state.");
    public static final Field<String> ZIP =
            FIELDS.required(SENDER, "zip", "ZIP code", Kinds.ZIP, "Five or nine digits.");
    public static final Field<String> EXTENSION =
            FIELDS.optional(SENDER, "extension", "Phone extension", Kinds.TEXT, "If the contact has one.");
    public static final Field<String> FAX =
            FIELDS.optional(SENDER, "fax", "Fax", Kinds.PHONE, "If the contact has one.");
    public static final Field<String> THIRD_PARTY = FIELDS.optional(
            SENDER,
            "thirdPartyFein",
            "Third party's FEIN",
            Kinds.FEIN,
            "Only where another firm sends the file for the carrier.");

    public static final Form FORM = FIELDS.build();
    public static final Sender BLANK = new Sender(FORM.blank());

    @Override
    public Sender with(Values values) {
        return new Sender(values);
    }

    /** What keeps a field out of the transmittal record, if anything does. */
    public Optional<String> fault(Field<?> field, Parser parser) {
        if (field == STATE && get(STATE).filter(Digits::only).isPresent()) {
            return Optional.of(Shown.quoted(entry(STATE).text()) + " is not a state.");
        }
        return FieldSlots.fault(this, field, Layout.slot(RecordType.TRANSMITTAL, field.key()), parser);
    }

    /** The first field that keeps the transmittal record from being written. */
    public Optional<Field<?>> firstFault(Parser parser) {
        return FORM.fields().stream()
                .filter(field -> fault(field, parser).isPresent())
                .findFirst();
    }
}
