package unitdesk.unit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One split period: the part of a policy that has one modification, with its exposure rows. */
public record Period(Values values, List<Exposure> exposures) implements Keyed<Period> {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String RATING = "Rating";

    public static final Field<BigDecimal> MOD = FIELDS.optional(
            RATING,
            "mod",
            "Experience mod",
            Kinds.FACTOR,
            "The experience modification, such as 0.968. Leave it empty for a risk that is not rated.");
    public static final Field<LocalDate> MOD_EFFECTIVE = FIELDS.optional(
            RATING,
            "modEffective",
            "Mod effective date",
            Kinds.DATE,
            "The day this mod or merit rating began. Empty means the policy's effective date.");
    public static final Field<LocalDate> RATE_EFFECTIVE = FIELDS.optional(
            RATING,
            "rateEffective",
            "Rate effective date",
            Kinds.DATE,
            "The day from which the rates apply. Empty means the policy's effective date.");

    /** A record has one digit for its split period. */
    public static final int MOST = 10;

    public static final Form FORM = FIELDS.build();
    public static final Period BLANK = new Period(FORM.blank(), List.of());

    public Period {
        exposures = List.copyOf(exposures);
    }

    @Override
    public Period with(Values values) {
        return new Period(values, exposures);
    }

    public Period withExposures(List<Exposure> exposures) {
        return new Period(values, exposures);
    }

    /** The modification, if the risk is rated. The bureau writes "not rated" as zero. */
    public Optional<BigDecimal> mod() {
        return get(MOD).filter(mod -> mod.signum() > 0);
    }

    /** One of the period's two dates, which is the policy's effective date unless it was keyed. */
    public Optional<LocalDate> date(Field<LocalDate> field, Header header) {
        return has(field) ? get(field) : header.get(Header.EFFECTIVE);
    }

    /** The day that a later period begins: that of its mod, or of its rates if they changed after the mod. */
    @Internal
    public Optional<LocalDate> start() {
        return Stream.of(MOD_EFFECTIVE, RATE_EFFECTIVE)
                .flatMap(field -> get(field).stream())
                .max(Comparator.naturalOrder());
    }
}
