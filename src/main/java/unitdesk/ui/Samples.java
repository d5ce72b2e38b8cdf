package unitdesk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import unitdesk.exchange.UnitFile;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.UnitActions;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;

/** The sample units that ship inside the program. */
enum Samples {
    SHORT_RATE("short-rate", "A policy cancelled short-rate"),
    CONTRACTOR("contractor", "A contractor with credits and claims"),
    SPLIT_PERIODS("split-periods", "Split periods"),
    DELAWARE("delaware-restaurant", "A Delaware restaurant"),
    MISTAKES("full-of-mistakes", "A unit full of typical mistakes");

    private final String file;
    private final String title;

    Samples(String file, String title) {
        this.file = file;
        this.title = title;
    }

    void open(Desk desk) {
        new UnitActions(desk).add("Open sample", unit(desk.settings().parser()));
        desk.editor().reveal();
        desk.editor().goTo(Place.period(0, Period.MOD));
    }

    Unit unit(Parser parser) {
        try (InputStream in =
                Objects.requireNonNull(Samples.class.getResourceAsStream("/unitdesk/samples/" + file + ".json"))) {
            return UnitFile.read(new String(in.readAllBytes(), UTF_8), parser).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Sheet sheet(Desk desk) {
        ListView<Samples> list = new ListView<>(FXCollections.observableArrayList(values()));
        list.setId("samples");
        list.setAccessibleText("Samples");
        list.setPrefHeight(values().length * 29 + 4);
        Lists.cells(list, sample -> Nodes.label(sample.title));
        list.getSelectionModel().selectFirst();
        Sheet sheet = new Sheet(
                        "Try a sample",
                        440,
                        Nodes.paragraph(
                                "It becomes a draft that you can change or delete. The insureds and rates are invented.",
                                "muted"),
                        list)
                .startingAt(list)
                .closedBy("Cancel");
        Button open = sheet.main("Open", () -> {
            sheet.close();
            list.getItems()
                    .get(Math.max(0, list.getSelectionModel().getSelectedIndex()))
                    .open(desk);
        });
        Lists.onEnter(list, open::fire);
        Lists.onDoubleClick(list, open::fire);
        return sheet;
    }
}
