package unitdesk.ui.desk;

import java.util.Optional;
import java.util.function.Function;
import unitdesk.book.Book;
import unitdesk.book.Progress;
import unitdesk.month.Month;
import unitdesk.unit.Internal;

/** Changes to many policies at once, worked out and written off the window's thread. Each is one undoable step, and leaves no unit open. */
@Internal
public record BookActions(Desk desk) {
    private record Done(BulkChange change, String words) {}

    /** A month in a new book, whose first reports begin with the user's usual rows. */
    public Month month() {
        Defaults defaults = desk.settings().defaults();
        Book book = desk.library().book();
        return new Month(
                book,
                new Assist(desk.settings()).lists(),
                state -> defaults.usualRows(state, book.reference().tables()));
    }

    /** {@code change} works on the book, and says what it did. */
    public void commit(String label, Book book, Function<Progress, String> change, Runnable then) {
        desk.prompts()
                .inBackground(
                        label,
                        "Nothing was changed",
                        progress -> {
                            String words = change.apply(progress);
                            BulkChange prepared = desk.library().prepare(book, progress);
                            if (!prepared.lines().isEmpty()) {
                                desk.autosave().commit(store -> prepared.write(book, store, progress));
                            }
                            return new Done(prepared, words);
                        },
                        done -> {
                            if (done.change.lines().isEmpty()) {
                                desk.prompts().notice(done.words);
                            } else {
                                desk.editor().adopt(label, done.change, Optional.empty());
                                desk.noticeWithUndo(done.words);
                            }
                            then.run();
                        });
    }
}
