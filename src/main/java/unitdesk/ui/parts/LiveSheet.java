package unitdesk.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import unitdesk.ui.desk.FormModel;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Values;

/**
 * A form whose result is shown as it is typed, and used when the main button is pressed.
 *
 * @param work gives the result of complete inputs, or refuses them with the cause
 * @param say shows why there is no result
 */
public record LiveSheet<R>(FormModel model, Function<Values, R> work, Consumer<R> show, Consumer<String> say) {
    public Sheet sheet(String title, String mainLabel, List<Node> above, Node result, Consumer<R> use) {
        FormView form = FormView.of(model, 3);
        List<Node> content = new ArrayList<>(above);
        content.addAll(List.of(form, new Separator(), result));
        Sheet sheet = new Sheet(title, 700, content.toArray(Node[]::new))
                .startingAt(form.control(
                        model.firstFault().orElse(form.first().model().field())))
                .closedBy("Cancel");
        Button main = sheet.main(
                mainLabel,
                () -> result().ifPresent(found -> {
                    sheet.close();
                    use.accept(found);
                }));
        form.pastTheEnd(main::requestFocus);
        model.changed().listen(values -> main.setDisable(result().isEmpty()));
        main.setDisable(result().isEmpty());
        return sheet;
    }

    private Optional<R> result() {
        try {
            if (model.firstFault().isPresent()) {
                throw new BadInputException("The result shows here once the fields above are filled in.");
            }
            R result = work.apply(model.values());
            show.accept(result);
            return Optional.of(result);
        } catch (BadInputException e) {
            say.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
