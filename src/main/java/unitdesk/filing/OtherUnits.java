package unitdesk.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.State;

/** What the carrier's other policies say of the values that a unit usually has. Any thread may ask. */
@Internal
public interface OtherUnits {
    /** For the commands, which have no book. */
    OtherUnits NONE = new OtherUnits() {
        @Override
        public NavigableMap<BigDecimal, Integer> rates(State state, int year, ClassCode code) {
            return Collections.emptyNavigableMap();
        }

        @Override
        public Optional<Term> termBefore(Header header) {
            return Optional.empty();
        }
    };

    /** One term of a policy, and the classes that had exposure in it. */
    record Term(LocalDate effective, LocalDate expiration, Dollars payroll, List<ClassCode> classes) {}

    /** The state-act rates of a class in the units that took effect in a year, each with how many units have it. */
    NavigableMap<BigDecimal, Integer> rates(State state, int year, ClassCode code);

    /** The term that the header's policy renews. */
    Optional<Term> termBefore(Header header);
}
