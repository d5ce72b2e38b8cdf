package unitdesk.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import unitdesk.filing.Dossier;
import unitdesk.filing.DraftBase;
import unitdesk.unit.Internal;
import unitdesk.unit.Parser;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** Earlier states of drafts: the last of every five minutes and of every run, and the last before a draft went. */
public final class Versions {
    static final String BASE_OF_DRAFT =
            "(SELECT base FROM draft_base b WHERE b.dossier = d.dossier AND b.level = d.level)";

    private static final Duration SPAN = Duration.ofMinutes(5);
    private static final Duration KEPT_AFTER_DELETION = Duration.ofDays(90);
    private static final int MOST_PER_DRAFT = 50;
    private static final String LISTED = "SELECT dossier, level, saved_at, title FROM draft_version v WHERE ";
    private static final String GONE =
            "NOT EXISTS (SELECT 1 FROM draft d WHERE d.dossier = v.dossier AND d.level = v.level)";

    private final Database database;

    Versions(Database database) {
        this.database = database;
    }

    /** The versions of one draft, newest first. */
    public List<DraftVersion> of(String dossier, ReportLevel level) {
        return database.query(
                LISTED + "dossier = ? AND level = ? ORDER BY saved_at DESC",
                Versions::version,
                dossier,
                level.number());
    }

    /** The last state of each draft that was deleted, newest first. */
    public List<DraftVersion> deleted() {
        return database.query(LISTED + "deleted AND " + GONE + " ORDER BY saved_at DESC", Versions::version);
    }

    public Unit unit(DraftVersion version, Parser parser) {
        return database.query(
                        "SELECT unit FROM draft_version WHERE dossier = ? AND level = ? AND saved_at = ?",
                        row -> Store.unit(row.getString(1), parser),
                        version.dossier(),
                        version.level().number(),
                        version.saved())
                .get(0);
    }

    /** What that version was drafted from. */
    @Internal
    public Optional<DraftBase> base(DraftVersion version, Parser parser) {
        return database.query(
                        "SELECT base FROM draft_version WHERE dossier = ? AND level = ? AND saved_at = ?",
                        row -> BaseJson.read(row.getString(1), parser),
                        version.dossier(),
                        version.level().number(),
                        version.saved())
                .get(0);
    }

    /** Keeps those stored drafts that are worth keeping, before the dossier takes their place. */
    void keepBefore(Dossier dossier, Instant now, Instant runBegan) {
        Instant spanBegan = Instant.ofEpochSecond(now.getEpochSecond() - now.getEpochSecond() % SPAN.toSeconds());
        for (DraftVersion stored : database.query(
                "SELECT dossier, level, saved_at, title FROM draft WHERE dossier = ?",
                Versions::version,
                dossier.id())) {
            boolean gone = dossier.draft(stored.level()).isEmpty();
            if (gone || stored.saved().isBefore(spanBegan) || stored.saved().isBefore(runBegan)) {
                keep(stored, gone && !wasSent(stored, dossier), now);
            }
        }
    }

    /** A draft that went out left a filing more at its level than there were when it was saved. */
    private boolean wasSent(DraftVersion stored, Dossier dossier) {
        return database.query(
                                "SELECT filings FROM draft WHERE dossier = ? AND level = ?",
                                row -> row.getInt(1),
                                stored.dossier(),
                                stored.level().number())
                        .get(0)
                < filingsAt(dossier, stored.level());
    }

    static int filingsAt(Dossier dossier, ReportLevel level) {
        return (int) dossier.sent().stream()
                .filter(sent -> sent.filing().level().equals(level))
                .count();
    }

    private void keep(DraftVersion stored, boolean deleted, Instant now) {
        Object[] draft = {stored.dossier(), stored.level().number()};
        database.update("UPDATE draft_version SET deleted = FALSE WHERE dossier = ? AND level = ? AND deleted", draft);
        database.update(
                "MERGE INTO draft_version SELECT dossier, level, saved_at, title, unit, CAST(? AS BOOLEAN), CAST(? AS TIMESTAMP WITH TIME ZONE), "
                        + BASE_OF_DRAFT + " FROM draft d WHERE dossier = ? AND level = ?",
                deleted,
                now,
                stored.dossier(),
                stored.level().number());
        of(stored.dossier(), stored.level()).stream()
                .skip(MOST_PER_DRAFT)
                .forEach(old -> database.update(
                        "DELETE FROM draft_version WHERE dossier = ? AND level = ? AND saved_at = ?",
                        old.dossier(),
                        old.level().number(),
                        old.saved()));
        database.update("DELETE FROM draft_version v WHERE kept_at < ? AND " + GONE, now.minus(KEPT_AFTER_DELETION));
    }

    private static DraftVersion version(ResultSet row) throws SQLException {
        return new DraftVersion(
                row.getString(1), new ReportLevel(row.getInt(2)), row.getObject(3, Instant.class), row.getString(4));
    }
}
