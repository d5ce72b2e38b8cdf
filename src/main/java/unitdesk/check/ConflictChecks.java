package unitdesk.check;

import java.util.function.UnaryOperator;
import unitdesk.filing.Conflict;
import unitdesk.unit.Claim;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;

/** Where a draft and a filing that came after it was begun have both changed the same thing. */
final class ConflictChecks {
    private ConflictChecks() {}

    static void run(CheckedUnit checked) {
        for (Conflict conflict : checked.around().conflicts()) {
            conflict.placeIn(checked.unit())
                    .ifPresent(place -> checked.report(
                            conflict.field().isPresent()
                                    ? ofAField(checked, conflict, place)
                                    : ofARow(conflict, place)));
        }
    }

    private static Finding ofAField(CheckedUnit checked, Conflict conflict, Place place) {
        UnaryOperator<String> shown = text -> place.part()
                .form()
                .blank()
                .withText(place.field(), text, checked.reference().parser())
                .inWords(place.field(), checked.tables());
        String theirs = orEmpty(shown.apply(conflict.theirs()));
        return Finding.of(
                        Rule.DRAFT_CONFLICT,
                        place,
                        "{} is {} in this draft, and has since been changed from {} to {} by another report. Choose which one stands.",
                        place.field().label(),
                        orEmpty(shown.apply(conflict.mine())),
                        orEmpty(shown.apply(conflict.was())),
                        theirs)
                .fixedBy(conflict.theirs().isEmpty() ? "Empty it" : "Use " + theirs, unit -> {
                    Unit changed = unit.change(
                            place,
                            values -> values.withText(
                                    place.field(),
                                    conflict.theirs(),
                                    checked.reference().parser()));
                    // The claim's other conflicts know it by the number that it had.
                    return place.field() == Claim.NUMBER
                            ? changed.changeLosses(claims -> claims.set(
                                    place.row(), claims.get(place.row()).formerly(conflict.subject())))
                            : changed;
                });
    }

    private static Finding ofARow(Conflict conflict, Place place) {
        boolean claim = place.part() == Place.Part.CLAIM;
        Finding finding = Finding.of(
                Rule.DRAFT_CONFLICT,
                place,
                conflict.mine().isEmpty()
                        ? "This draft was without {} {}, which another report has since added or changed. It has been put back: choose whether it stays."
                        : "Another report has since taken out {} {}, which this draft would send again. Choose whether it stays.",
                claim ? "claim" : "code",
                conflict.subject());
        return claim
                ? finding.fixedBy("Take it out", unit -> unit.changeLosses(claims -> claims.remove(place.row())))
                : finding.fixedByRemovingRow();
    }

    private static String orEmpty(String text) {
        return text.isEmpty() ? "empty" : text;
    }
}
