package unitdesk.ui.desk;

import java.util.List;
import java.util.Optional;
import unitdesk.book.Answers;
import unitdesk.book.Book;
import unitdesk.book.LevelLabel;
import unitdesk.filing.Dossier;
import unitdesk.filing.Sent;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;

/** Recording what the bureau said of one filing. Each answer can be undone, and changed at any later time. */
@Internal
public record AnswerActions(Editor editor, Library library, Prompts prompts) {
    public AnswerActions(Desk desk) {
        this(desk.editor(), desk.library(), desk.prompts());
    }

    /** The filing that is selected. Without one, the open level's last that awaits an answer, or else its last. */
    public Optional<Integer> position() {
        return editor.opened().filter(Opened::isOwn).flatMap(opened -> {
            Dossier dossier = opened.dossier();
            return editor.attention()
                    .filing()
                    .filter(selected -> selected < dossier.sent().size())
                    .or(() -> LevelLabel.awaitingAnswer(dossier, opened.level())
                            .or(() -> opened.isDraft() ? Optional.empty() : dossier.last(opened.level()))
                            .map(dossier.sent()::indexOf));
        });
    }

    public Optional<Sent> filing() {
        return position().map(at -> editor.current().dossier().sent().get(at));
    }

    public boolean canAccept() {
        return position().isPresent() && sent().status() != Sent.Status.ACCEPTED;
    }

    public boolean canReject() {
        return position().isPresent();
    }

    public boolean canTakeOut() {
        return position().isPresent() && sent().source() != Sent.Source.EXPORT;
    }

    public void accept() {
        String name = sent().name();
        prompts.attempt(name + " cannot be marked as accepted", () -> {
            Book book = library.book();
            new Answers(book).accept(id(), position().orElseThrow(), "");
            List<String> fallen = Answers.rejectedWith(book.get(id()), sent()).stream()
                    .map(Sent::name)
                    .toList();
            commit("Mark as accepted", book, name + " is marked as accepted.");
            if (!fallen.isEmpty()) {
                prompts.tell(
                        "Later reports are still marked as rejected",
                        Shown.list(fallen, "and") + " fell with " + name
                                + ". If the bureau took them after all, select each on the History tab and mark it as accepted, the earliest first. Otherwise export their drafts.");
            }
        });
    }

    /** Asks for the bureau's reason. For a filing that is rejected already, that is all that changes. */
    public void reject() {
        int position = position().orElseThrow();
        prompts.askReason(sent().name(), sent().reason(), resting(position), reason -> reject(position, reason));
    }

    /** Rejects the filing with no reason, and asks only if others fall with it. */
    public void backToDraft() {
        int position = position().orElseThrow();
        if (resting(position).isEmpty()) {
            reject(position, "");
        } else {
            reject();
        }
    }

    private List<String> resting(int position) {
        return new Answers(library.book())
                .reject(id(), position, "").stream()
                        .map(sent -> sent.name() + (sent.status() == Sent.Status.ACCEPTED ? " (accepted)" : ""))
                        .toList();
    }

    private void reject(int position, String reason) {
        Sent sent = editor.current().dossier().sent().get(position);
        Book book = library.book();
        int others = new Answers(book).reject(id(), position, reason).size();
        editor.commit("Mark as rejected", book, new Position(id(), sent.filing().level()));
        offerUndo(
                !sent.stands()
                        ? "The reason is kept with " + sent.name() + "."
                        : sent.name() + (others == 0 ? " is" : " and " + Shown.count(others, "later report") + " are")
                                + " marked as rejected, and in draft again with the same numbers.");
    }

    /** Takes a filing out of the history that was imported, or marked as filed, by mistake. */
    public void takeOut() {
        String name = sent().name();
        prompts.attempt(name + " cannot be taken out", () -> {
            Book book = library.book();
            List<Sent> resting = new Answers(book).takeOut(id(), position().orElseThrow());
            commit("Take out", book, name + " is taken out of the history.");
            if (!resting.isEmpty()) {
                prompts.tell(
                        "Later reports rest on it",
                        Shown.list(resting.stream().map(Sent::name).toList(), "and") + " rested on " + name
                                + ", which is taken out. Add the right file to the history in its place, or else take out or reject those too. Ctrl+Z puts it back.");
            }
        });
    }

    private void commit(String label, Book book, String done) {
        editor.commit(label, book, editor.current().position());
        offerUndo(done);
    }

    private void offerUndo(String done) {
        prompts.noticeWithUndo(done, editor);
    }

    private String id() {
        return editor.current().dossier().id();
    }

    private Sent sent() {
        return filing().orElseThrow();
    }
}
