package unitdesk.ui.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import unitdesk.reference.CarrierList;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.Values;

/** The carrier's own lists, one to a tab. They save as they are typed, and are put to use when the sheet closes. */
public final class CarrierDataSheet {
    private CarrierDataSheet() {}

    public static Sheet of(Desk desk) {
        TabPane tabs = new TabPane();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Map<CarrierList, ListEditor> editors = new EnumMap<>(CarrierList.class);
        for (CarrierList list : CarrierList.values()) {
            ListEditor editor = new ListEditor(desk, list);
            editors.put(list, editor);
            Tab tab = new Tab(list.title(), editor);
            tab.setId("list-" + list.name().toLowerCase(Locale.ROOT));
            tabs.getTabs().add(tab);
        }
        tabs.setPrefHeight(500);
        return new Sheet("Carrier data", 1180, tabs)
                .startingAt(tabs)
                .closedBy("Done")
                .whenClosed(() -> {
                    Map<CarrierList, List<Values>> before = new EnumMap<>(CarrierList.class);
                    Map<CarrierList, List<Values>> after = new EnumMap<>(CarrierList.class);
                    editors.forEach((list, editor) -> {
                        List<Values> stored =
                                desk.settings().reference().carrier().rows(list);
                        if (!editor.rows().equals(stored)) {
                            before.put(list, stored);
                            after.put(list, editor.rows());
                        }
                    });
                    if (!after.isEmpty()) {
                        desk.undoHistory()
                                .perform(
                                        "Carrier data",
                                        () -> before.forEach(desk.settings()::setList),
                                        () -> after.forEach(desk.settings()::setList));
                    }
                });
    }
}
