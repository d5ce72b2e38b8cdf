package unitdesk.unit;

import java.util.Comparator;

/** One field of one part of a unit. Places sort in the order in which they are keyed. */
public record Place(Part part, int period, int row, Field<?> field) implements Comparable<Place> {
    /** The parts of a unit that have fields. */
    public enum Part {
        HEADER,
        PERIOD,
        EXPOSURE,
        CLAIM,
        TOTALS;

        public Form form() {
            return switch (this) {
                case HEADER -> Header.FORM;
                case PERIOD -> Period.FORM;
                case EXPOSURE -> Exposure.FORM;
                case CLAIM -> Claim.FORM;
                case TOTALS -> ControlTotals.FORM;
            };
        }
    }

    private static final Comparator<Place> KEYING_ORDER = Comparator.comparing(
                    (Place place) -> place.part == Part.EXPOSURE ? Part.PERIOD : place.part)
            .thenComparingInt(Place::period)
            .thenComparing(Place::part)
            .thenComparingInt(Place::row)
            .thenComparingInt(place -> place.field.index());

    public static Place header(Field<?> field) {
        return new Place(Part.HEADER, 0, 0, field);
    }

    public static Place period(int period, Field<?> field) {
        return new Place(Part.PERIOD, period, 0, field);
    }

    public static Place exposure(int period, int row, Field<?> field) {
        return new Place(Part.EXPOSURE, period, row, field);
    }

    public static Place claim(int row, Field<?> field) {
        return new Place(Part.CLAIM, 0, row, field);
    }

    @Internal
    public static Place total(Field<?> field) {
        return new Place(Part.TOTALS, 0, 0, field);
    }

    /** Another field of the same header, period, row or claim. */
    public Place beside(Field<?> other) {
        return new Place(part, period, row, other);
    }

    /** The field's path in a unit file, counting from zero: {@code losses[2].accidentDate}. */
    public String path() {
        return switch (part) {
            case HEADER, TOTALS -> field.key();
            case PERIOD -> "periods[" + period + "]." + field.key();
            case EXPOSURE -> "periods[" + period + "].exposures[" + row + "]." + field.key();
            case CLAIM -> "losses[" + row + "]." + field.key();
        };
    }

    @Override
    public int compareTo(Place other) {
        return KEYING_ORDER.compare(this, other);
    }
}
