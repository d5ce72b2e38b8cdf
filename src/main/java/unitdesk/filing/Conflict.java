package unitdesk.filing;

import java.util.Optional;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Keyed;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/**
 * Something that both a draft and a later filing have changed, each in its own way.
 *
 * @param subject the claim number or the code of the row; empty for the header or a period
 * @param field the field, or nothing where one side took out the row or claim
 * @param was the field's text when the draft was begun
 * @param mine its text in the draft; where there is no field, empty if the draft is the side that took it out
 * @param theirs its text in what has been filed since
 */
@Internal
public record Conflict(
        Place.Part part, int period, String subject, Optional<Field<?>> field, String was, String mine, String theirs) {
    /** Where a draft still has the conflict. Changing the field settles it, and renumbering the claim does not. */
    public Optional<Place> placeIn(Unit draft) {
        Field<?> name = part == Place.Part.CLAIM ? Claim.NUMBER : Exposure.CLASS;
        for (int row = 0; ; row++) {
            Place place = new Place(part, period, row, field.orElse(name));
            boolean single = part == Place.Part.HEADER || part == Place.Part.PERIOD;
            if (!draft.has(place) || (single && row > 0)) {
                return Optional.empty();
            }
            Values values = draft.at(place);
            if ((single
                            || text(values, name).equals(subject)
                            || (part == Place.Part.CLAIM
                                    && draft.losses()
                                            .get(row)
                                            .memo()
                                            .formerNumbers()
                                            .contains(subject)))
                    && (field.isEmpty() || text(values, field.get()).equals(mine))) {
                return Optional.of(place);
            }
        }
    }

    public boolean isAboutTheSameAs(Conflict other) {
        return part == other.part
                && period == other.period
                && subject.equals(other.subject)
                && field.equals(other.field);
    }

    /** This conflict, with the original value of an earlier conflict over the same field. */
    public Conflict since(Conflict earlier) {
        return new Conflict(part, period, subject, field, earlier.was, mine, theirs);
    }

    /** A field's value in the one spelling by which conflicts know it. */
    public static <T> String text(Keyed<?> keyed, Field<T> field) {
        return keyed.get(field)
                .map(field.kind()::canonical)
                .orElse(keyed.entry(field).text().strip());
    }
}
