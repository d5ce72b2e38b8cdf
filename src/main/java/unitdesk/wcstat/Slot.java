package unitdesk.wcstat;

import java.util.Optional;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Digits;
import unitdesk.unit.Shown;

/**
 * Where one field stands in a record. Positions count from 1, and include both ends.
 *
 * @param key what code calls it: the key of its field, if it has one; empty where UnitDesk only fills it
 * @param decimals the digits after the assumed decimal point
 * @param used whether Pennsylvania or Delaware reads it
 */
public record Slot(
        int start,
        int end,
        String key,
        String name,
        boolean numeric,
        int decimals,
        boolean rightJustified,
        boolean used,
        String notes) {

    public int width() {
        return end - start + 1;
    }

    /** The same slot with its assumed decimal point elsewhere, as exposure has for classes that are not on payroll. */
    public Slot withDecimals(int places) {
        return new Slot(start, end, key, name, numeric, places, rightJustified, used, notes);
    }

    /** "position 39", "positions 67-76". */
    public String positions() {
        return start == end ? "position " + start : "positions " + start + "-" + end;
    }

    /** Why the slot cannot hold the text, if it cannot. */
    public Optional<String> misfit(String text) {
        if (text.length() > width()) {
            return Optional.of("has " + Shown.count(text.length(), numeric ? "digit" : "character")
                    + ", and the record has room for " + width());
        }
        if (numeric && !text.isEmpty() && !Digits.only(text)) {
            return Optional.of("is not a number");
        }
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
                return Optional.of("has a character that a record cannot hold");
            }
        }
        return Optional.empty();
    }

    /** The text filled out to the slot's width. Nothing is ever cut. */
    String padded(String text) {
        Optional<String> misfit = misfit(text);
        if (misfit.isPresent()) {
            throw new BadInputException(
                    name + " (" + positions() + "): " + Shown.quoted(text) + " " + misfit.get() + ".");
        }
        String fill = (numeric ? "0" : " ").repeat(width() - text.length());
        return numeric || rightJustified ? fill + text : text + fill;
    }
}
