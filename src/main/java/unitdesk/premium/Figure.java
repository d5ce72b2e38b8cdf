package unitdesk.premium;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import unitdesk.unit.Dollars;

/** An amount, or what is still needed to compute it. A missing input never shows as zero. */
public sealed interface Figure {
    static Figure zero() {
        return new Known(Dollars.ZERO);
    }

    /** A figure whose inputs are all there. */
    record Known(Dollars amount) implements Figure {
        @Override
        public String toString() {
            return amount.toString();
        }
    }

    /** A figure that waits for an input, such as "the rate of 0513". */
    record Incomplete(String need) implements Figure {
        @Override
        public String toString() {
            return "incomplete";
        }
    }

    default Optional<Dollars> value() {
        return this instanceof Known known ? Optional.of(known.amount()) : Optional.empty();
    }

    default Figure then(Function<Dollars, Figure> next) {
        return this instanceof Known known ? next.apply(known.amount()) : this;
    }

    default Figure map(UnaryOperator<Dollars> change) {
        return then(amount -> new Known(change.apply(amount)));
    }

    default Figure plus(Figure other) {
        return then(amount -> other.map(amount::plus));
    }

    default Figure minus(Figure other) {
        return plus(other.map(Dollars::negated));
    }

    static Figure sum(Stream<Figure> figures) {
        return figures.reduce(zero(), Figure::plus);
    }
}
