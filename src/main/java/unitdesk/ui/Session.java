package unitdesk.ui;

import java.util.Optional;
import javafx.beans.property.ReadOnlyDoubleProperty;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.Library;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Position;
import unitdesk.ui.desk.Settings;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;

/** Where the user was: the window's size and panes, the open unit, its tab and its field. */
final class Session {
    private final Editor editor;
    private final Library library;
    private final Settings settings;

    Session(Editor editor, Library library, Settings settings) {
        this.editor = editor;
        this.library = library;
        this.settings = settings;
    }

    double size(String name, double usual) {
        return settings.text(name).map(Double::valueOf).orElse(usual);
    }

    /** Keeps a size for the next start. */
    void track(String name, ReadOnlyDoubleProperty size) {
        size.subscribe((before, now) -> keep(name, now.doubleValue()));
    }

    void keep(String name, double size) {
        settings.setText(name, Long.toString(Math.round(size)));
    }

    /** Opens the unit and the tab that were open, and gives the way back to the field that had the keyboard. */
    Optional<Runnable> resume(UnitView view) {
        Optional<Place> place = settings.text("place").flatMap(Session::place);
        UnitView.Page page = place.map(UnitView.Page::of).orElse(UnitView.Page.HEADER);
        settings.text("unit")
                .map(text -> text.split(" ", -1))
                .filter(parts -> library.has(parts[0]))
                .ifPresent(parts -> {
                    view.turnTo(page);
                    editor.open(new Position(parts[0], new ReportLevel(Integer.parseInt(parts[1]))));
                });
        keepTrack();
        return editor.opened()
                .map(opened ->
                        () -> place.filter(opened.unit()::has).ifPresentOrElse(editor::goTo, () -> view.go(page)));
    }

    private void keepTrack() {
        editor.changed().listen(opened -> {
            if (opened.flatMap(Opened::fromFile).isEmpty()) {
                settings.setText(
                        "unit",
                        opened.map(one -> one.dossier().id() + " " + one.level().number())
                                .orElse(""));
            }
        });
        editor.attention()
                .moved()
                .listen(at -> settings.setText(
                        "place",
                        at.part() + " " + at.period() + " " + at.row() + " "
                                + at.field().key()));
    }

    private static Optional<Place> place(String text) {
        String[] parts = text.split(" ", -1);
        Place.Part part = Place.Part.valueOf(parts[0]);
        return part.form()
                .field(parts[3])
                .map(field -> new Place(part, Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), field));
    }
}
