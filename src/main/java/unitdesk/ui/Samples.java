package unitdesk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import unitdesk.exchange.UnitFile;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.UnitActions;
import unitdesk.ui.month.MonthSteps;
import unitdesk.ui.parts.ChoiceSheet;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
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

    static Sheet sheet(Desk desk, Sheets sheets) {
        return ChoiceSheet.of(
                "Try a sample",
                "It becomes drafts that you can change or delete. The insureds and rates are invented.",
                Stream.concat(
                                Stream.of(values()).map(sample -> new Action(sample.title, () -> sample.open(desk))),
                                Stream.of(new Action(
                                        "A whole month: twelve policies, an audit and a loss run",
                                        new MonthSteps(desk, sheets)::trySample)))
                        .toList(),
                Action::label,
                "Open",
                sample -> sample.run().run());
    }
}
