package unitdesk.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import unitdesk.ui.desk.FilePicker;

/** The platform's own file dialogs. Each opens in the folder where the last one was. */
final class SystemPicker implements FilePicker {
    private final Stage owner;
    private Optional<Path> folder = Optional.empty();

    SystemPicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title, FileType type) {
        return remembered(chooser(title, type).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName, FileType type) {
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(String title, FileType type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(type.description(), type.patterns()),
                        new FileChooser.ExtensionFilter("All files", "*"));
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        folder = file.map(Path::getParent).or(() -> folder);
        return file;
    }

    @Override
    public List<Path> toOpenSeveral(String title, FileType type) {
        return Objects.requireNonNullElse(chooser(title, type).showOpenMultipleDialog(owner), List.<File>of()).stream()
                .flatMap(file -> remembered(file).stream())
                .toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }
}
