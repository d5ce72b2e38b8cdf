package unitdesk.ui.exposure;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import unitdesk.premium.Lines;
import unitdesk.reference.StatisticalCode;
import unitdesk.ui.desk.Assist;
import unitdesk.ui.desk.CodeSearch;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.Header;

/** Adds a credit or charge by its name, for someone who does not know its code. */
public final class ChargeSheet {
    private ChargeSheet() {}

    public static Sheet of(Desk desk) {
        Opened opened = desk.editor().current();
        int period = new PeriodActions(desk).current();
        List<Code> codes = opened.reference().tables().statisticalCodes().stream()
                .filter(code -> isUsable(code, opened.unit().header()))
                .map(code -> new Code(code.code().digits(), code.name()))
                .toList();
        TextField search = new TextField();
        search.setId("charge-search");
        search.setPromptText("Part of its name, such as schedule or waiver");
        search.setAccessibleText("Name of the credit or charge");
        ListView<Code> list = new ListView<>();
        list.setAccessibleText("Credits and charges");
        list.setPrefHeight(300);
        list.setFocusTraversable(false);
        list.setPlaceholder(Nodes.label("No credit or charge has such a name in this state.", "muted"));
        Lists.cells(list, code -> Nodes.row(Nodes.whole(Nodes.label(code.value(), "code")), Nodes.label(code.name())));
        search.textProperty().subscribe(text -> {
            list.getItems().setAll(CodeSearch.find(codes, text));
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
        });
        Lists.steer(search, list);
        Sheet sheet = new Sheet("Add a credit or charge", 520, search, list)
                .startingAt(search)
                .closedBy("Cancel");
        Button add = sheet.main(
                "Add",
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(code -> {
                            sheet.close();
                            new PeriodActions(desk)
                                    .addRow(
                                            "Add " + code.value(),
                                            period,
                                            new Assist(desk.settings())
                                                    .rowOf(new ClassCode(code.value()), opened.unit(), period));
                        }));
        Nodes.onDoubleClick(list, add::fire);
        return sheet;
    }

    private static boolean isUsable(StatisticalCode code, Header header) {
        return header.get(Header.STATE).map(code.states()::contains).orElse(true)
                && header.get(Header.EFFECTIVE)
                        .map(first -> code.dates()
                                .touches(
                                        first,
                                        code.line() == Lines.FURLOUGH
                                                ? header.get(Header.EXPIRATION).orElse(first)
                                                : first))
                        .orElse(true);
    }
}
