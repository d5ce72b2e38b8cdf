package unitdesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.example;
import static unitdesk.Fixtures.text;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.exchange.Disk;

/** Runs commands in a folder of their own. */
abstract class CommandTest {
    @TempDir
    Path folder;

    String out;
    String err;

    /** Runs a call in which @NAME is an example, ^NAME one of the tables, and ~NAME a file in the test's folder. */
    int run(String call) {
        StringWriter printed = new StringWriter();
        StringWriter complained = new StringWriter();
        String[] arguments = Stream.of((call + " --today 2026-01-15 --data-dir ~data").split(" ", -1))
                .map(word -> word.startsWith("@")
                        ? example(word.substring(1)).toString()
                        : word.startsWith("^")
                                ? example("../tables/" + word.substring(1)).toString()
                                : word.startsWith("~")
                                        ? folder.resolve(word.substring(1)).toString()
                                        : word)
                .toArray(String[]::new);
        int status = Cli.run(
                (data, today, files) -> 40 + files.size(),
                new PrintWriter(printed),
                new PrintWriter(complained),
                arguments);
        out = printed.toString();
        err = complained.toString();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return status;
    }

    int export(String call) {
        return run("export " + call + " --sender @sender.json -o ~out.txt");
    }

    String written() {
        return text(folder.resolve("out.txt"));
    }

    void save(String name, String contents) {
        Disk.write(folder.resolve(name), contents);
    }
}
