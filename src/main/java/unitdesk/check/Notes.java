package unitdesk.check;

import java.util.ArrayList;
import java.util.List;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Note;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Ties the user's notes to findings, by what a finding is about and not by where its row stands. */
public final class Notes {
    private Notes() {}

    /** The unit with this note on a finding, in place of any earlier one. Blank text takes the note away. */
    public static Unit put(Unit unit, Finding finding, String text) {
        Note note = noteFor(unit, finding, text.strip());
        List<Note> notes = new ArrayList<>(unit.notes());
        notes.removeIf(other -> concernTheSame(note, other));
        if (!text.isBlank()) {
            notes.add(note);
        }
        return unit.withNotes(notes);
    }

    static Finding attach(Unit unit, Finding finding) {
        if (unit.notes().isEmpty() || !finding.takesNote()) {
            return finding;
        }
        Note wanted = noteFor(unit, finding, "");
        return unit.notes().stream()
                .filter(note -> concernTheSame(note, wanted) && !note.text().isBlank())
                .findFirst()
                .map(note -> finding.withNote(note.text()))
                .orElse(finding);
    }

    private static boolean concernTheSame(Note one, Note other) {
        return one.rule().equals(other.rule())
                && one.subject().equals(other.subject())
                && one.facts().equals(other.facts());
    }

    private static Note noteFor(Unit unit, Finding finding, String text) {
        Place place = finding.place();
        Values values = unit.at(place);
        String owner = switch (place.part()) {
            case HEADER -> "header";
            case TOTALS -> "totals";
            case PERIOD -> "period " + place.period();
            case EXPOSURE -> "period " + place.period() + " code " + canonical(values, Exposure.CLASS);
            case CLAIM -> "claim " + canonical(values, Claim.NUMBER);
        };
        return new Note(
                finding.rule().id(),
                owner + " " + place.field().key(),
                canonical(values, place.field()) + "|" + finding.facts(),
                text);
    }

    private static <T> String canonical(Values values, Field<T> field) {
        return values.get(field).map(field.kind()::canonical).orElse("");
    }
}
