package unitdesk.check;

import java.util.Optional;
import java.util.function.UnaryOperator;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** The one right way to mend a finding. */
public sealed interface Fix {
    /** A few words for its button. */
    String label();

    /** A change to the unit that was checked. */
    record Edit(String label, UnaryOperator<Unit> change) implements Fix {}

    /** A change that is as likely wrong as right, and so is never made in bulk. */
    @Internal
    record Guess(Edit edit) implements Fix {
        @Override
        public String label() {
            return edit.label();
        }
    }

    /** The claim's reserve worksheet wants something that only the user can give. */
    record Worksheet(String label) implements Fix {}

    /** Corrections that give a claim its new class at the levels already filed. */
    record Reclass(String label, String claimNumber, ClassCode code) implements Fix {}

    /** Corrections that make the other levels agree with the source level: in one claim if a number is given, and otherwise in the link data. */
    @Internal
    record Align(String label, ReportLevel source, Optional<String> claimNumber) implements Fix {}

    /** A field that is the likely cause, which only the paper can confirm. */
    @Internal
    record Look(String label, Place place) implements Fix {}
}
