package unitdesk.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.exchange.DataFolder;
import unitdesk.filing.Dossier;
import unitdesk.unit.Claim;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;

/** Kills a process that is saving. A rare loss needs hundreds of rounds to show: ask for them with -Dcrash.rounds. */
class CrashTest {
    private static final int POLICIES = 7;

    @TempDir
    Path folder;

    @Test
    void noAcknowledgedSaveIsLostAndTheDatabaseAlwaysOpens() throws Exception {
        Random random = new Random(7);
        long stored = 0;
        for (int round = 1; round <= Integer.getInteger("crash.rounds", 3); round++) {
            long acknowledged = saveUntilKilled(stored + 1, random.nextInt(400));
            try (Autosave autosave = new Autosave(new DataFolder(folder), Clock.systemUTC())) {
                stored = Long.parseLong(autosave.read(Store::settings).get("last"));
                assertThat(stored).as("round %d", round).isGreaterThanOrEqualTo(acknowledged);
                for (long save = Math.max(1, stored - POLICIES + 1); save <= stored; save++) {
                    Dossier expected = dossier(save);
                    assertThat(autosave.<Dossier>read(store -> store.dossier(expected.id(), Fixtures.PARSER)))
                            .as("round %d", round)
                            .isEqualTo(expected);
                }
            }
        }
    }

    /** The last save that the process acknowledged. */
    private long saveUntilKilled(long first, int millis) throws Exception {
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        folder.toString(),
                        Long.toString(first))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader acknowledgements = saver.inputReader(UTF_8)) {
            String opening = acknowledgements.readLine();
            assertThat(opening).isEqualTo(Long.toString(first));
            Thread.sleep(millis);
            // Process.destroyForcibly would close the pipe, with acknowledgements still in it.
            saver.toHandle().destroyForcibly();
            saver.waitFor();
            return acknowledgements.lines().mapToLong(Long::parseLong).max().orElse(first);
        } finally {
            saver.destroyForcibly();
        }
    }

    private static Dossier dossier(long save) {
        Unit unit = Unit.BLANK
                .withHeader(Header.BLANK.with(Header.NAME, "Save " + save))
                .withLosses(LongStream.range(0, save * 31 % 200)
                        .mapToObj(claim -> Claim.BLANK.with(Claim.NUMBER, "C" + save + "N" + claim))
                        .toList());
        return Dossier.empty("policy " + save % POLICIES).withDraft(unit);
    }

    /** Saves through the real store without pause, and prints the number of each save once it is acknowledged. */
    public static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            Autosave autosave = new Autosave(new DataFolder(Path.of(arguments[0])), Clock.systemUTC());
            for (long next = Long.parseLong(arguments[1]); ; next++) {
                long save = next;
                autosave.save("dossier", store -> {
                    store.save(dossier(save), List.of());
                    store.saveSetting("last", Long.toString(save));
                });
                if (!autosave.flush()) {
                    return;
                }
                System.out.print(save + "\n");
                System.out.flush();
            }
        }
    }
}
