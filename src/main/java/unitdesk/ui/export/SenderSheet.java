package unitdesk.ui.export;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import unitdesk.filing.Sender;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Entry;
import unitdesk.unit.Header;
import unitdesk.unit.Parser;

/** Asks who sends the files. The answer is kept, and serves the command line too. */
public final class SenderSheet {
    private SenderSheet() {}

    /** The details that were saved, if they are complete. */
    static Optional<Sender> saved(Desk desk) {
        return stored(desk)
                .filter(sender -> sender.firstFault(desk.settings().parser()).isEmpty());
    }

    private static Optional<Sender> stored(Desk desk) {
        try {
            return desk.folder().sender(desk.settings().parser());
        } catch (BadInputException e) {
            desk.prompts().notice(e.getMessage() + " Key the sender's details again.");
            return Optional.empty();
        }
    }

    public static Sheet of(Desk desk, Consumer<Sender> then) {
        Parser parser = desk.settings().parser();
        Entry<String> carrier = desk.editor()
                .opened()
                .map(opened -> opened.unit().header().entry(Header.CARRIER))
                .orElse(desk.settings().defaults().entry(Defaults.CARRIER));
        Sender start = stored(desk).orElse(Sender.BLANK.withEntry(Sender.CARRIER, carrier));
        FormModel model =
                new FormModel(start.values(), parser, (values, field) -> new Sender(values).fault(field, parser));
        FormView form = FormView.of(model, 3);
        Sheet sheet = new Sheet(
                        "Who sends the files?",
                        680,
                        Nodes.paragraph(
                                "Every WCSTAT file begins with its sender. These details are kept for every export, and are in the Tools menu.",
                                "muted"),
                        form)
                .startingAt(form.control(model.firstFault().orElse(Sender.CONTACT)))
                .closedBy("Cancel");
        Button save = sheet.main("Save", () -> {
            model.reveal();
            model.firstFault()
                    .ifPresentOrElse(
                            form::focus,
                            () -> desk.prompts().attempt("The details were not saved", () -> {
                                Sender sender = new Sender(model.values());
                                saved(desk)
                                        .ifPresentOrElse(
                                                old -> desk.undoHistory()
                                                        .perform(
                                                                "Sender",
                                                                () -> desk.folder()
                                                                        .save(old),
                                                                () -> desk.folder()
                                                                        .save(sender)),
                                                () -> desk.folder().save(sender));
                                sheet.close();
                                then.accept(sender);
                            }));
        });
        form.pastTheEnd(save::requestFocus);
        return sheet;
    }
}
