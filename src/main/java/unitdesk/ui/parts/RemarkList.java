package unitdesk.ui.parts;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.Remark;

/** Remarks, one to a line, each with its icon and buttons. It takes no room while there are none. */
public final class RemarkList extends VBox {
    private List<Remark> remarks = List.of();

    public RemarkList() {
        getStyleClass().add("remarks");
        Nodes.show(this, false);
    }

    public void show(List<Remark> next) {
        boolean same = next.stream()
                .map(Remark::looks)
                .toList()
                .equals(remarks.stream().map(Remark::looks).toList());
        remarks = next;
        if (!same) {
            getChildren()
                    .setAll(IntStream.range(0, next.size()).mapToObj(this::line).toList());
            Nodes.show(this, !next.isEmpty());
        }
    }

    private Node line(int index) {
        Remark remark = remarks.get(index);
        Label text = Nodes.paragraph(remark.text());
        HBox line = Nodes.styled(Nodes.row(Nodes.icon(remark.tone()), text), "remark", Nodes.styleOf(remark.tone()));
        for (int position = 0; position < remark.actions().size(); position++) {
            int action = position;
            // The button acts on the remark as it is when pressed, which may look the same and yet be newer.
            line.getChildren()
                    .add(Nodes.sideButton(
                            remark.actions().get(action).label(),
                            () -> remarks.get(index).actions().get(action).run().run()));
        }
        return line;
    }
}
