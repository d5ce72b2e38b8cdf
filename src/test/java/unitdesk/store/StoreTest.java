package unitdesk.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.filing.Dossier;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

class StoreTest {
    static final Instant NOON = Instant.parse("2026-01-15T12:00:00Z");

    @TempDir
    Path folder;

    private final SetClock clock = new SetClock(NOON);

    @Test
    void aDossierComesBackExactlyAsItWasTyped() {
        Unit filed = Fixtures.unit("+claim");
        Unit draft = Fixtures.edit(
                        filed, "name=Zoë \"') DROP TABLE draft --\n北京;effective=4/1/;r0.exposure=12O,0;c0.status=clo")
                .changeRows(0, rows -> rows.add(Exposure.BLANK));
        Dossier dossier = Dossier.create()
                .withDraft(filed)
                .exported(Fixtures.file(filed), "out.txt", Fixtures.TODAY)
                .withDraft(draft);
        List<Listing> listings = Listing.of(dossier, REFERENCE);
        try (Autosave autosave = autosave()) {
            autosave.save("dossier", store -> {
                store.save(dossier, listings);
                store.saveFilings(dossier);
            });
        }
        try (Autosave autosave = autosave()) {
            assertThat(autosave.<Dossier>read(store -> store.dossier(dossier.id(), PARSER)))
                    .isEqualTo(dossier);
            assertThat(autosave.<List<Listing>>read(Store::listings)).isEqualTo(listings);
        }
    }

    @Test
    void aSaveThatFailsChangesNothingAndIsTriedAgain() {
        AtomicBoolean broken = new AtomicBoolean(true);
        try (Autosave autosave = autosave()) {
            autosave.save("first", store -> store.saveSetting("a", "1"));
            autosave.save("second", store -> {
                if (broken.get()) {
                    throw new StoreException(StoreException.Reason.OTHER, "The disk is full.");
                }
            });
            assertThat(autosave.flush()).isFalse();
            assertThat(autosave.<Map<String, String>>read(Store::settings)).isEmpty();
            broken.set(false);
            assertThat(autosave.flush()).isTrue();
            assertThat(autosave.<Map<String, String>>read(Store::settings)).containsEntry("a", "1");
        }
    }

    @Test
    void aDatabaseOfANewerSchemaIsRefusedUntouched() {
        DatabaseFile file = DatabaseFile.in(folder);
        try (Database database = Database.open(file)) {
            database.transaction(() ->
                    database.update("UPDATE \"flyway_schema_history\" SET \"version\" = '99' WHERE \"version\" = '1'"));
        }
        byte[] before = Disk.read(file.path());
        assertThatThrownBy(() -> Database.open(file)).hasMessageContaining("newer UnitDesk");
        assertThat(file.path()).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "zeros", "headers only", "half", "last block", "overwritten"})
    void aDamagedDatabaseIsRefusedUntouchedUnlessItIsAllThere(String damage) {
        List<Unit> units = IntStream.range(0, 20)
                .mapToObj(seed -> new RandomUnits(seed).unit())
                .toList();
        try (Autosave autosave = autosave()) {
            units.forEach(unit -> save(autosave, Dossier.create().withDraft(unit)));
        }
        DatabaseFile file = DatabaseFile.in(folder);
        byte[] whole = Disk.read(file.path());
        byte[] damaged = switch (damage) {
            case "text" -> "This was a database.".getBytes(UTF_8);
            case "zeros" -> new byte[whole.length];
            case "headers only" -> Arrays.copyOf(whole, 8192);
            case "half" -> Arrays.copyOf(whole, whole.length / 2);
            case "last block" -> Arrays.copyOf(whole, whole.length - 4096);
            default -> Arrays.copyOf(Arrays.copyOf(whole, 8192), whole.length);
        };
        Disk.write(file.path(), damaged);
        // The end of the file may be free space, and then nothing is lost with it.
        try (Autosave autosave = autosave()) {
            List<Unit> drafts = autosave.read(store -> store.listings().stream()
                    .map(listing -> store.dossier(listing.dossier(), PARSER)
                            .draft(listing.level())
                            .orElseThrow())
                    .toList());
            assertThat(damage).isIn("half", "last block");
            assertThat(drafts).containsExactlyInAnyOrderElementsOf(units);
        } catch (StoreException e) {
            assertThat(e.reason()).isEqualTo(StoreException.Reason.DAMAGED);
            assertThat(file.path()).hasBinaryContent(damaged);
        }
    }

    @Test
    void aDatabaseThatHasGoneIsNotSilentlyBegunAnew() {
        try (Autosave autosave = autosave()) {
            save(autosave, Dossier.create().withDraft(Fixtures.unit("")));
        }
        Disk.write(DatabaseFile.in(folder).path(), "");
        try (Autosave autosave = autosave()) {
            assertThatThrownBy(() -> autosave.read(Store::listings)).hasMessageContaining("missing or empty");
        }
    }

    @Test
    void theLastStateOfEveryFiveMinutesIsKeptAndSoIsADeletedDraft() {
        Dossier dossier = Dossier.create();
        try (Autosave autosave = autosave()) {
            for (int minute : List.of(1, 4, 5, 9, 11)) {
                clock.set(NOON.plusSeconds(60L * minute));
                save(autosave, dossier.withDraft(Fixtures.unit("name=Minute " + minute)));
            }
            assertThat(names(autosave, versions -> versions.of(dossier.id(), ReportLevel.FIRST)))
                    .containsExactly("Minute 9", "Minute 4");
            assertThat(names(autosave, Versions::deleted)).isEmpty();
            save(autosave, dossier);
            assertThat(names(autosave, Versions::deleted)).containsExactly("Minute 11");

            clock.set(NOON.plus(Duration.ofDays(91)));
            Dossier other = Dossier.create();
            save(autosave, other.withDraft(Fixtures.unit("name=Other")));
            save(autosave, other);
            assertThat(names(autosave, Versions::deleted)).containsExactly("Other");
        }
    }

    private static List<String> names(Autosave autosave, Function<Versions, List<DraftVersion>> query) {
        return autosave.read(store -> query.apply(store.versions()).stream()
                .map(version -> store.versions().unit(version, PARSER).header().require(Header.NAME))
                .toList());
    }

    private Autosave autosave() {
        return new Autosave(new DataFolder(folder), clock);
    }

    static void save(Autosave autosave, Dossier dossier) {
        autosave.save(dossier.id(), store -> {
            store.save(dossier, Listing.of(dossier, REFERENCE));
            store.saveFilings(dossier);
        });
        assertThat(autosave.flush()).isTrue();
    }

    @Test
    void theSchemaNumberIsThatOfTheLastMigration() {
        assertThat(new File("src/main/resources/unitdesk/store").list()).hasSize(Database.SCHEMA);
    }
}
