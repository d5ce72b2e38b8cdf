package unitdesk.reserve;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import unitdesk.reference.CarrierData;
import unitdesk.reference.PensionLookup;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Field;
import unitdesk.unit.Reserve;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** Which pension factor a beneficiary needs. UnitDesk never makes one up: it comes from the user, or from their list. */
public final class Factors {
    private static final List<Field<BigDecimal>> FIELDS = List.of(Beneficiary.FACTOR, Beneficiary.REMARRIAGE_FACTOR);

    private Factors() {}

    /** Where in the bureau's tables a factor stands, if the person needs it and their dates are there. */
    static Optional<PensionLookup> lookup(Reserve reserve, Beneficiary person, Field<?> field) {
        Optional<LocalDate> born = person.get(Beneficiary.BORN);
        Optional<LocalDate> valuation = reserve.get(Reserve.VALUATION_DATE);
        Optional<State> state = reserve.get(Reserve.STATE);
        Optional<LocalDate> death = reserve.deathDate();
        if (born.isEmpty()
                || valuation.isEmpty()
                || state.isEmpty()
                || death.isEmpty()
                || !needs(reserve, person, field)) {
            return Optional.empty();
        }
        boolean longshore = reserve.is(Reserve.LONGSHORE, true);
        int age = age(born.get(), valuation.get());
        // Table III is for every life but that of a surviving spouse (circular 1652).
        if (!person.is(Beneficiary.RELATION, Beneficiary.Relation.SPOUSE)) {
            String table = longshore
                    ? "USL&HW"
                    : person.get(Beneficiary.SEX)
                            .map(sex -> "III-" + sex + "-A")
                            .orElse("III-M-A or III-F-A");
            return Optional.of(new PensionLookup(state.get(), table, age, Optional.empty()));
        }
        if (reserve.maySurviveTheWorker()) {
            return reserve.beneficiaries().stream()
                    .filter(other -> other.is(Beneficiary.RELATION, Beneficiary.Relation.WORKER))
                    .flatMap(worker -> worker.get(Beneficiary.BORN).stream())
                    .findFirst()
                    .map(worker -> new PensionLookup(
                            state.get(), PensionLookup.SURVIVORSHIP, age(worker, valuation.get()), Optional.of(age)));
        }
        String table = field == Beneficiary.FACTOR
                ? (longshore ? "USL&HW dependents" : "I-A")
                : (longshore ? "USL&HW remarriage" : "II-A");
        return Optional.of(new PensionLookup(state.get(), table, age(born.get(), death.get()), Optional.of(age)));
    }

    /** Only a benefit for life has a factor. Delaware has ended the remarriage lump sum. */
    public static boolean needs(Reserve reserve, Beneficiary person, Field<?> field) {
        boolean forLife = person.get(Beneficiary.RELATION).isPresent()
                && !reserve.endsAtAdulthood(person)
                && !person.has(Beneficiary.UNTIL);
        return forLife
                && (field == Beneficiary.FACTOR
                        || (field == Beneficiary.REMARRIAGE_FACTOR
                                && person.is(Beneficiary.RELATION, Beneficiary.Relation.SPOUSE)
                                && !reserve.maySurviveTheWorker()
                                && reserve.is(Reserve.STATE, State.PA)));
    }

    /** The worksheet with each missing factor that the carrier's list has. */
    public static Reserve filledIn(Reserve reserve, CarrierData carrier) {
        return reserve.withBeneficiaries(reserve.beneficiaries().stream()
                .map(person -> {
                    Beneficiary filled = person;
                    for (Field<BigDecimal> field : FIELDS) {
                        Optional<BigDecimal> known = person.has(field)
                                ? Optional.empty()
                                : lookup(reserve, person, field).flatMap(carrier::pensionFactor);
                        filled = known.isPresent() ? filled.with(field, known.get()) : filled;
                    }
                    return filled;
                })
                .toList());
    }

    /** The worksheet's factors as rows of the carrier's list. One whose table is not known for want of a sex is left out. */
    public static List<Values> toRemember(Reserve reserve) {
        return reserve.beneficiaries().stream()
                .flatMap(person -> FIELDS.stream()
                        .flatMap(field -> lookup(reserve, person, field)
                                .filter(place -> !place.table().contains(" or "))
                                .flatMap(place -> person.get(field).map(place::rowWith))
                                .stream()))
                .toList();
    }

    /** The worksheet as of another day. The factors were for the old ages, so they go. */
    static Reserve revalued(Reserve reserve, LocalDate day) {
        Reserve dated = reserve.with(Reserve.VALUATION_DATE, day);
        return reserve.isOtherThan(Reserve.VALUATION_DATE, day)
                ? dated.withBeneficiaries(reserve.beneficiaries().stream()
                        .map(person -> person.without(Beneficiary.FACTOR).without(Beneficiary.REMARRIAGE_FACTOR))
                        .toList())
                : dated;
    }

    /** The age at the nearest birthday. Six months round up. */
    private static int age(LocalDate born, LocalDate day) {
        return (int) ((ChronoUnit.MONTHS.between(born, day) + 6) / 12);
    }
}
