package unitdesk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.filing.Dossier;
import unitdesk.unit.Exposure;
import unitdesk.unit.Unit;

class StoreTest {
    @TempDir
    Path folder;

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
        try (Autosave autosave = new Autosave(folder)) {
            autosave.save("dossier", store -> {
                store.save(dossier, listings);
                store.saveFilings(dossier);
            });
        }
        try (Autosave autosave = new Autosave(folder)) {
            assertThat(autosave.<Dossier>read(store -> store.dossier(dossier.id(), PARSER)))
                    .isEqualTo(dossier);
            assertThat(autosave.<List<Listing>>read(Store::listings)).isEqualTo(listings);
        }
    }

    @Test
    void aSaveThatFailsChangesNothingAndIsTriedAgain() {
        AtomicBoolean broken = new AtomicBoolean(true);
        try (Autosave autosave = new Autosave(folder)) {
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
    void aDatabaseOfANewerSchemaIsRefused() {
        try (Database database = Database.open(folder)) {
            database.transaction(() ->
                    database.update("UPDATE \"flyway_schema_history\" SET \"version\" = '99' WHERE \"version\" = '1'"));
        }
        assertThatThrownBy(() -> Database.open(folder)).hasMessageContaining("newer UnitDesk");
    }

    @Test
    void theSchemaNumberIsThatOfTheLastMigration() {
        assertThat(new File("src/main/resources/unitdesk/store").list()).hasSize(Database.SCHEMA);
    }
}
