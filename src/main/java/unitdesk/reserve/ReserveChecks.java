package unitdesk.reserve;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Field;
import unitdesk.unit.Keyed;
import unitdesk.unit.Member;
import unitdesk.unit.Reserve;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** Input that is missing or impossible, each at its field. */
record ReserveChecks(ReserveCalculation calculation) {
    void run() {
        Reserve reserve = calculation.reserve();
        fields(-1, reserve);
        if (reserve.get(Reserve.WAGE).filter(wage -> wage.signum() == 0).isPresent()) {
            calculation.fault(-1, Reserve.WAGE, "Every benefit is a share of the weekly wage, so it cannot be zero.");
        }
        notAfter(-1, Reserve.ACCIDENT_DATE, reserve, "The accident");
        if (reserve.is(Reserve.METHOD, Reserve.Method.DEATH)) {
            notAfter(-1, Reserve.DEATH_DATE, reserve, "The death");
            reserve.get(Reserve.DEATH_DATE)
                    .flatMap(death -> reserve.get(Reserve.ACCIDENT_DATE).filter(death::isBefore))
                    .ifPresent(accident -> calculation.fault(
                            -1,
                            Reserve.DEATH_DATE,
                            "The death cannot be before the accident on " + Shown.date(accident) + "."));
        }
        if (reserve.is(Reserve.METHOD, Reserve.Method.SCHEDULED)) {
            members(reserve);
        } else if (reserve.get(Reserve.METHOD).isPresent()) {
            beneficiaries(reserve);
        }
    }

    private void beneficiaries(Reserve reserve) {
        boolean death = reserve.is(Reserve.METHOD, Reserve.Method.DEATH);
        Set<Beneficiary.Relation> seen = EnumSet.noneOf(Beneficiary.Relation.class);
        for (int row : calculation.rows()) {
            Beneficiary person = reserve.beneficiaries().get(row);
            fields(row, person);
            notAfter(row, Beneficiary.BORN, person, "The birth");
            person.get(Beneficiary.UNTIL)
                    .filter(until ->
                            person.get(Beneficiary.BORN).filter(until::isBefore).isPresent())
                    .ifPresent(until ->
                            calculation.fault(row, Beneficiary.UNTIL, "The benefit cannot end before the birth."));
            person.get(Beneficiary.RELATION).ifPresent(relation -> {
                boolean worker = relation == Beneficiary.Relation.WORKER;
                boolean survivor = reserve.maySurviveTheWorker() && relation == Beneficiary.Relation.SPOUSE;
                if (survivor && person.has(Beneficiary.UNTIL)) {
                    calculation.fault(
                            row,
                            Beneficiary.UNTIL,
                            "A survivor is valued for life by the table, and takes no end date.");
                }
                if (worker == death && !survivor) {
                    calculation.fault(
                            row,
                            Beneficiary.RELATION,
                            death
                                    ? "A death claim pays the worker's dependents, not the worker."
                                    : "A permanent total claim pays the worker alone, and under the USL&HW act a surviving spouse.");
                } else if (!seen.add(relation) && (worker || relation == Beneficiary.Relation.SPOUSE)) {
                    calculation.fault(
                            row,
                            Beneficiary.RELATION,
                            "The worksheet already has the "
                                    + Beneficiary.RELATION.kind().canonical(relation) + ".");
                }
            });
        }
        if (!death
                && !seen.contains(Beneficiary.Relation.WORKER)
                && (calculation.rows().isEmpty() || calculation.isSound())) {
            calculation.fault(
                    calculation.rows().isEmpty() ? 0 : reserve.beneficiaries().size(),
                    Beneficiary.RELATION,
                    "The worker is needed, with a date of birth.",
                    "worker");
        }
    }

    private void members(Reserve reserve) {
        for (int index = 0; index < reserve.members().size(); index++) {
            Member member = reserve.members().get(index);
            int row = index;
            if (member.isBlank()) {
                continue;
            }
            fields(row, member);
            reserve.get(Reserve.STATE).ifPresent(state -> {
                member.get(Member.MEMBER)
                        .filter(name -> calculation
                                .tables()
                                .benefits()
                                .schedule(state, name)
                                .isEmpty())
                        .ifPresent(name -> calculation.fault(
                                row,
                                Member.MEMBER,
                                Shown.quoted(name) + " is not in " + state.fullName() + "'s schedule."));
                if (state == State.PA
                        && member.get(Member.PERCENT)
                                .filter(percent -> percent.compareTo(BigDecimal.valueOf(100)) != 0)
                                .isPresent()) {
                    calculation.fault(row, Member.PERCENT, "Pennsylvania's schedule has no percentage of disability.");
                }
            });
        }
        if (reserve.members().stream().allMatch(Member::isBlank)) {
            calculation.fault(0, Member.MEMBER, "The member that was lost is needed.");
        }
    }

    private void fields(int row, Keyed<?> keyed) {
        keyed.values()
                .form()
                .fields()
                .forEach(field -> keyed.complaint(field).ifPresent(words -> calculation.fault(row, field, words)));
    }

    private void notAfter(int row, Field<LocalDate> field, Keyed<?> keyed, String event) {
        keyed.get(field)
                .flatMap(
                        day -> calculation.reserve().get(Reserve.VALUATION_DATE).filter(day::isAfter))
                .ifPresent(valuation -> calculation.fault(
                        row, field, event + " cannot be after the valuation date of " + Shown.date(valuation) + "."));
    }
}
