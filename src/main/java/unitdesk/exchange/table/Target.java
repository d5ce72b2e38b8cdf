package unitdesk.exchange.table;

import java.util.List;
import java.util.stream.Stream;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;

/** What a table's rows become, and the columns that such a table may have beside the fields themselves. */
public enum Target {
    EXPOSURES,
    LOSSES;

    private static final Form.Builder EXTRA = new Form.Builder();
    static final Field<Integer> PERIOD = EXTRA.optional("", "period", "Period", Kinds.WHOLE_NUMBER, "");
    static final Field<Dollars> INDEMNITY_RESERVE =
            EXTRA.optional("", "indemnityReserve", "Indemnity reserve", Kinds.AMOUNT, "");
    static final Field<Dollars> MEDICAL_RESERVE =
            EXTRA.optional("", "medicalReserve", "Medical reserve", Kinds.AMOUNT, "");
    static final Field<Dollars> ALAE_RESERVE = EXTRA.optional("", "alaeReserve", "ALAE reserve", Kinds.AMOUNT, "");
    static final Form EXTRAS = EXTRA.build();

    /** The fields that a column can be. */
    public List<Field<?>> fields() {
        return Stream.concat(
                        own().stream(),
                        this == EXPOSURES
                                ? Stream.of(PERIOD)
                                : Stream.of(INDEMNITY_RESERVE, MEDICAL_RESERVE, ALAE_RESERVE))
                .toList();
    }

    /** The field that says which row or claim it is. */
    Field<?> key() {
        return this == EXPOSURES ? Exposure.CLASS : Claim.NUMBER;
    }

    /** The fields of a row or claim, in the order in which a table has them. */
    List<Field<?>> own() {
        return this == EXPOSURES
                ? List.of(
                        Exposure.CLASS,
                        Exposure.EXPOSURE,
                        Exposure.RATE,
                        Exposure.PREMIUM,
                        Exposure.COVERAGE,
                        Exposure.MINIMUM,
                        Exposure.NON_RATABLE)
                : Claim.FORM.fields();
    }
}
