package unitdesk.ui.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;

/** A sheet that asks for one of a few things. */
public final class ChoiceSheet {
    private static final int MOST_LINES = 7;

    private ChoiceSheet() {}

    public static <T> Sheet of(
            String title,
            String question,
            List<T> choices,
            Function<T, String> words,
            String verb,
            Consumer<T> chosen) {
        ListView<T> list = new ListView<>(FXCollections.observableArrayList(choices));
        list.setId("choices");
        list.setAccessibleText(title);
        list.setPrefHeight(Math.min(choices.size(), MOST_LINES) * 29 + 4);
        Lists.cells(list, choice -> Nodes.label(words.apply(choice)));
        list.getSelectionModel().selectFirst();
        Sheet sheet = new Sheet(title, 480, Nodes.paragraph(question, "muted"), list)
                .startingAt(list)
                .closedBy("Cancel");
        Button main = sheet.main(verb, () -> {
            sheet.close();
            chosen.accept(choices.get(Math.max(0, list.getSelectionModel().getSelectedIndex())));
        });
        Nodes.onEnter(list, main::fire);
        Nodes.onDoubleClick(list, main::fire);
        return sheet;
    }
}
