package unitdesk.ui.desk;

import java.util.Optional;
import java.util.function.Consumer;
import unitdesk.check.Finding;
import unitdesk.filing.Proposal;
import unitdesk.store.StoreException;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Place;

/** How actions speak to the user, without knowing the controls that do it. */
public interface Prompts {
    /** A message that waits until it is dismissed. */
    void tell(String title, String text);

    /** A passing word on what was done, with at most one thing to do about it. */
    void notice(String text, Optional<Action> action);

    default void notice(String text) {
        notice(text, Optional.empty());
    }

    /** What a notice offers is meant for things as they stood, and must go when they change. */
    void withdrawOffer();

    /** Asks for the reason to override an error, or the answer to an inquiry. */
    void askNote(Finding finding, Consumer<String> answer);

    /** Shows the drafts that would be made, and runs {@code accept} if the user wants them. */
    void propose(String title, Proposal proposal, Runnable accept);

    /** Opens the helper of the row, or the reserve worksheet of the claim, that a place is in. */
    void openHelper(Place place);

    /** Does something that bad input may stop, and then says why. */
    default void attempt(String failure, Runnable action) {
        try {
            action.run();
        } catch (BadInputException | StoreException e) {
            tell(failure, String.valueOf(e.getMessage()));
        }
    }
}
