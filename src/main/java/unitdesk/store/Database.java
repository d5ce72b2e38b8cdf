package unitdesk.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.jdbcx.JdbcDataSource;

/** The H2 file and its schema. Only one thread may use it. */
final class Database implements AutoCloseable {
    /** Reads one row of a result. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** The number of the last migration. */
    static final int SCHEMA = 1;

    private final Connection connection;

    private Database(Connection connection) {
        this.connection = connection;
    }

    static Database open(Path folder) {
        String path = folder.resolve("unitdesk").toAbsolutePath().toString();
        if (path.contains(";")) {
            throw new StoreException(
                    StoreException.Reason.OTHER,
                    "The data folder's path has a semicolon, which H2 cannot take. Choose another folder.");
        }
        // Without retry:, an interrupted thread closes the database. H2's trace file would quote claim data.
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:retry:" + path + ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE");
        try {
            Database database = new Database(source.getConnection());
            try {
                database.migrate(source);
                database.connection.setAutoCommit(false);
            } catch (StoreException | SQLException e) {
                database.close();
                throw e;
            }
            return database;
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    /** Flyway is slow to load, so it runs only when the schema is behind. */
    private void migrate(JdbcDataSource source) {
        boolean versioned = !query(
                        "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_NAME = 'flyway_schema_history'", row -> 1)
                .isEmpty();
        int version = versioned
                ? query(
                                "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"flyway_schema_history\" WHERE \"success\"",
                                row -> row.getInt(1))
                        .get(0)
                : 0;
        if (version > SCHEMA) {
            throw StoreException.newer();
        }
        if (version < SCHEMA) {
            try {
                Flyway.configure()
                        .dataSource(source)
                        .locations("classpath:unitdesk/store")
                        .load()
                        .migrate();
            } catch (FlywayException e) {
                throw new StoreException(
                        StoreException.Reason.OTHER,
                        "The drafts database could not be set up. The disk may be full, or the folder read-only.");
            }
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> read = new ArrayList<>();
                while (rows.next()) {
                    read.add(reader.read(rows));
                }
                return read;
            }
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    /** An empty Optional is stored as NULL. */
    void update(String sql, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            statement.executeUpdate();
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    /** Makes all of the changes or none, and returns only once they are on the disk. */
    void transaction(Runnable changes) {
        try {
            try {
                changes.run();
                connection.commit();
            } catch (RuntimeException e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
        update("CHECKPOINT SYNC");
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            Object value = values[index];
            statement.setObject(index + 1, value instanceof Optional<?> optional ? optional.orElse(null) : value);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }
}
