package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Carries a correction to the policy's other levels, wherever they still have the value that it corrects. */
public final class SameChange {
    /** What a claim is at one valuation. Correcting it at one level says nothing of another. */
    private static final Set<Field<?>> VALUED = Claim.FORM.fields().stream()
            .filter(field -> field.group().equals(Claim.PAID_MEDICAL.group())
                    || field == Claim.STATUS
                    || field == Claim.SETTLEMENT
                    || field == Claim.LUMP_SUM)
            .collect(Collectors.toUnmodifiableSet());

    private final Unit draft;
    private final Changes changes;

    private SameChange(Unit draft, Unit filed) {
        this.draft = draft;
        this.changes = new Changes(draft, filed);
    }

    /** What the correction drafted at one level calls for at the others. */
    public static Proposal of(FiledUnits filed, ReportLevel level) {
        Dossier dossier = filed.dossier();
        Optional<Unit> draft =
                dossier.draft(level).filter(any -> dossier.last(level).isPresent());
        if (draft.isEmpty()) {
            return new Proposal(List.of(), List.of());
        }
        SameChange change = new SameChange(draft.get(), filed.at(level));
        List<Proposal.Step> steps = new ArrayList<>();
        for (ReportLevel other : dossier.levels()) {
            if (!other.equals(level)) {
                Unit unit = filed.current(other);
                Set<String> reported = dossier.history().claimsReportedAt(other);
                boolean later = other.compareTo(level) > 0;
                Unit changed = change.applyTo(unit, later, reported, false);
                // A filed level carries an earlier level's closed claims by itself, and needs no correction for them.
                boolean needed = !changed.equals(unit) || dossier.draft(other).isPresent();
                steps.add(new Proposal.Step(unit, needed ? change.applyTo(unit, later, reported, true) : unit));
            }
        }
        return Proposal.of(steps, List.of());
    }

    private Unit applyTo(Unit other, boolean later, Set<String> reported, boolean carriedToo) {
        Values header = carry(
                changes.filed().header().values(),
                draft.header().values(),
                other.header().values(),
                field -> field != Header.LEVEL);
        Map<String, Claim> corrected = new HashMap<>();
        Map<String, Values> filed = new HashMap<>();
        List<Claim> added = new ArrayList<>();
        for (int row = 0; row < draft.losses().size(); row++) {
            Claim claim = draft.losses().get(row);
            Optional<Values> old = changes.filedAt(Place.claim(row, Claim.NUMBER));
            old.flatMap(values -> values.get(Claim.NUMBER)).ifPresent(number -> {
                corrected.put(number, claim);
                filed.put(number, old.get());
            });
            if (old.isEmpty()
                    && later
                    && (carriedToo || claim.isOpen())
                    && claim.get(Claim.NUMBER)
                            .filter(number -> other.indexOfClaim(number).isEmpty())
                            .isPresent()) {
                added.add(claim);
            }
        }
        Set<String> removed = changes.removedClaims().stream()
                .flatMap(claim -> claim.get(Claim.NUMBER).stream())
                .collect(Collectors.toSet());
        List<Claim> claims = new ArrayList<>();
        for (Claim claim : other.losses()) {
            String number = claim.get(Claim.NUMBER).orElse("");
            boolean carried = !reported.contains(number);
            Values old = filed.get(number);
            Claim now = corrected.get(number);
            if (carried && !carriedToo) {
                claims.add(claim);
            } else if (old != null && now != null) {
                boolean whole = carried && later && old.meansTheSameAs(claim.values());
                claims.add(claim.with(
                        carry(old, now.values(), claim.values(), field -> whole || !VALUED.contains(field))));
            } else if (!removed.contains(number)) {
                claims.add(claim);
            }
        }
        claims.addAll(added);
        return other.withHeader(new Header(header)).withLosses(claims);
    }

    private static Values carry(Values was, Values now, Values other, Predicate<Field<?>> carries) {
        Values changed = other;
        for (Field<?> field : was.form().fields()) {
            if (carries.test(field)
                    && !was.agreesWith(now, field)
                    && was.agreesWith(other, field)
                    && !now.isInvalid(field)) {
                changed = changed.withEntryOf(now, field);
            }
        }
        return changed;
    }
}
