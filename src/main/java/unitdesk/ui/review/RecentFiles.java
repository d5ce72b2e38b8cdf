package unitdesk.ui.review;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.ui.desk.Settings;

/** The files that were opened last, newest first. */
public final class RecentFiles {
    private static final String SETTING = "recent-files";
    private static final int MOST = 8;

    private RecentFiles() {}

    public static List<Path> all(Settings settings) {
        return settings.text(SETTING).orElse("").lines().map(Path::of).toList();
    }

    static void add(Settings settings, List<Path> files) {
        settings.setText(
                SETTING,
                Stream.concat(files.stream().map(Path::toAbsolutePath), all(settings).stream())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
