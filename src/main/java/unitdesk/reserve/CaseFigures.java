package unitdesk.reserve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.CaseReport;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Member;
import unitdesk.unit.Parser;
import unitdesk.unit.Reserve;
import unitdesk.unit.State;

/**
 * A case report with all that its claim's worksheet knows filled in, so that the two cannot disagree.
 *
 * @param supplied the fields that the worksheet fills, which the user is not asked for
 * @param obstacle why the worksheet cannot fill them, if it cannot
 */
public record CaseFigures(CaseReport report, Set<Field<?>> supplied, Optional<String> obstacle) {
    public static CaseFigures of(CaseReport keyed, ClaimReserve claim) {
        if (!claim.followsWorksheet()) {
            return new CaseFigures(keyed, Set.of(), Optional.empty());
        }
        Reserve reserve = claim.inputs();
        Valuation valuation = Valuation.of(reserve, claim.reference());
        CaseFigures figures = new CaseFigures(keyed, Set.of(), Optional.empty());
        if (valuation.total().isEmpty()) {
            return figures.stoppedBy("takes figures from the reserve worksheet, which is incomplete");
        }
        return reserve.is(Reserve.METHOD, Reserve.Method.SCHEDULED)
                ? figures.withMembers(reserve, valuation, claim.reference().tables())
                : figures.withPension(reserve, valuation, claim.reference().today());
    }

    private CaseFigures withPension(Reserve reserve, Valuation valuation, LocalDate today) {
        CaseFigures figures = with(CaseReport.PENSION_PAID, Optional.of(valuation.sum(Valuation.Part.PAID)))
                .with(CaseReport.PENSION_FUTURE, Optional.of(valuation.sum(Valuation.Part.FUTURE)))
                .with(CaseReport.FUNERAL, Optional.of(valuation.sum(Valuation.Part.FUNERAL)))
                .with(CaseReport.REMARRIAGE, Optional.of(valuation.sum(Valuation.Part.REMARRIAGE)))
                .with(
                        CaseReport.DEATH_DATE,
                        reserve.is(Reserve.METHOD, Reserve.Method.DEATH) ? reserve.deathDate() : Optional.empty());
        List<Beneficiary> people = reserve.beneficiaries().stream()
                .filter(person -> !person.isBlank())
                .toList();
        for (int place = 0; place < CaseReport.DEPENDENTS.size(); place++) {
            Optional<Beneficiary> person = people.stream().skip(place).findFirst();
            figures = figures.with(
                            CaseReport.DEPENDENTS.get(place).relationship(), person.flatMap(CaseFigures::relationship))
                    .with(
                            CaseReport.DEPENDENTS.get(place).born(),
                            person.map(one -> asWritten(one.require(Beneficiary.BORN), today)));
        }
        for (Beneficiary person : people) {
            if (person.is(Beneficiary.RELATION, Beneficiary.Relation.WORKER)) {
                figures = figures.with(
                        CaseReport.BIRTH_DATE, Optional.of(asWritten(person.require(Beneficiary.BORN), today)));
                figures = person.has(Beneficiary.SEX)
                        ? figures.with(CaseReport.SEX, person.get(Beneficiary.SEX))
                        : figures;
            } else if (relationship(person).isEmpty()) {
                figures = figures.stoppedBy(
                        "tells a widow from a widower: give the spouse's sex on the reserve worksheet");
            }
        }
        return people.size() > CaseReport.DEPENDENTS.size()
                ? figures.stoppedBy("holds five beneficiaries, and the reserve worksheet has " + people.size())
                : figures;
    }

    /** The healing period goes with the first member. */
    private CaseFigures withMembers(Reserve reserve, Valuation valuation, CodeTables tables) {
        State state = reserve.require(Reserve.STATE);
        List<Member> members =
                reserve.members().stream().filter(member -> !member.isBlank()).toList();
        BigDecimal healing = ScheduledLoss.healingWeeks(reserve, tables);
        CaseFigures figures = this;
        for (int index = 0; index < CaseReport.MEMBERS.size(); index++) {
            int place = index;
            CaseReport.Scheduled fields = CaseReport.MEMBERS.get(place);
            Optional<Member> member = members.stream().skip(place).findFirst();
            figures = figures.with(
                            fields.member(),
                            member.map(one ->
                                    ScheduledLoss.scheduleOf(one, state, tables).partCode()))
                    .with(
                            fields.percent(),
                            state != State.DE
                                    ? Optional.empty()
                                    : member.map(one -> one.require(Member.PERCENT)
                                            .setScale(0, RoundingMode.HALF_UP)
                                            .intValue()))
                    .with(
                            fields.weeks(),
                            member.map(one -> ScheduledLoss.weeksOf(one, ScheduledLoss.scheduleOf(one, state, tables))
                                    .add(place == 0 ? healing : BigDecimal.ZERO)
                                    .intValue()))
                    .with(
                            fields.amount(),
                            member.map(one -> valuation
                                    .components()
                                    .get(place)
                                    .amount()
                                    .plus(place == 0 ? valuation.sum(Valuation.Part.HEALING) : Dollars.ZERO)));
        }
        return members.size() > CaseReport.MEMBERS.size()
                ? figures.stoppedBy("holds two scheduled members, and the reserve worksheet has " + members.size())
                : figures;
    }

    private static Optional<String> relationship(Beneficiary person) {
        return switch (person.require(Beneficiary.RELATION)) {
            case WORKER -> Optional.of("1");
            case SPOUSE -> person.get(Beneficiary.SEX).map(sex -> sex.equals("F") ? "2" : "3");
            case CHILD -> Optional.of("4");
            case SIBLING -> Optional.of("5");
            case PARENT -> Optional.of("6");
        };
    }

    /** A record has two digits of the year, whatever the century, and a parent may be older than they reach back. */
    private static LocalDate asWritten(LocalDate born, LocalDate today) {
        return born.withYear(new Parser(CodeLists.NONE, today).fullYear(born.getYear() % 100));
    }

    private <T> CaseFigures with(Field<T> field, Optional<T> value) {
        Set<Field<?>> more = new HashSet<>(supplied);
        more.add(field);
        return new CaseFigures(
                value.map(found -> report.with(field, found)).orElse(report.without(field)), more, obstacle);
    }

    private CaseFigures stoppedBy(String why) {
        return new CaseFigures(report, supplied, Optional.of("The case report " + why + "."));
    }
}
