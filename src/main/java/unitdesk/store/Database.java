package unitdesk.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.jdbcx.JdbcDataSource;

/** The H2 file and its schema. Only one thread may use a connection. */
final class Database implements AutoCloseable {
    /** Reads one row of a result. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Does something with one row of a result. */
    @FunctionalInterface
    interface RowTaker {
        void take(ResultSet row) throws SQLException;
    }

    /** The number of the last migration. */
    static final int SCHEMA = Migrations.SCRIPTS.size();

    /** By default, H2 acknowledges a commit up to half a second before it writes it. */
    private static final String NO_DELAY = "WRITE_DELAY=0";

    private final Connection connection;

    private Database(Connection connection) {
        this.connection = connection;
    }

    /** A file is first looked at without writing to it, so that one that is refused stays as it was. */
    static Database open(DatabaseFile file) {
        file.requireUsablePath();
        if (file.isThere()) {
            file.requireWhole();
        }
        return openAsItIs(file);
    }

    /** A file that has lost its end opens at the last state that H2 can find in it. */
    static Database openAsItIs(DatabaseFile file) {
        int version = 0;
        if (file.isThere()) {
            try (Database unchanged = connect(file.source("ACCESS_MODE_DATA=r"))) {
                version = unchanged.version();
            }
        }
        if (version > SCHEMA) {
            throw StoreException.newer();
        }
        if (version < SCHEMA) {
            boolean isNew = !file.isThere();
            try {
                file.replace(copy -> create(copy, SCHEMA).close());
            } catch (StoreException e) {
                throw isNew ? StoreException.notMade(file.folder()) : e;
            }
        }
        return connect(file.source(NO_DELAY + ";IFEXISTS=TRUE"));
    }

    /** Brings a new or older file up to a schema. Flyway is slow to load, so it runs only then. */
    static Database create(DatabaseFile file, int schema) {
        Database database = connect(file.source(NO_DELAY));
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(file.source(NO_DELAY))
                    .resourceProvider(new Migrations())
                    .javaMigrationClassProvider(List::of)
                    .skipDefaultCallbacks(true)
                    .target(Integer.toString(schema))
                    .load();

            flyway.migrate();
            database.update("CHECKPOINT SYNC");
            return database;
        } catch (FlywayException e) {
            database.close();
            throw StoreException.notSetUp();
        }
    }

    /** A second connection, which sees every table as it was at its first read. */
    static Database snapshot(DatabaseFile file) {
        Database database = connect(file.source(NO_DELAY + ";IFEXISTS=TRUE;LAZY_QUERY_EXECUTION=TRUE"));
        database.update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SERIALIZABLE");
        return database;
    }

    private static Database connect(JdbcDataSource source) {
        try {
            Connection connection = source.getConnection();
            connection.setAutoCommit(false);
            return new Database(connection);
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    private int version() {
        if (query("SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_NAME = 'flyway_schema_history'", row -> 1)
                .isEmpty()) {
            return 0;
        }
        return query(
                        "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"flyway_schema_history\" WHERE \"success\"",
                        row -> row.getInt(1))
                .get(0);
    }

    /** The tables that hold data, in lower case. SQL's LOWER would follow the user's language, and Turkish has another small I. */
    List<String> tables() {
        return query(
                "SELECT TABLE_NAME FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = 'PUBLIC' AND TABLE_NAME <> 'flyway_schema_history' ORDER BY 1",
                row -> row.getString(1).toLowerCase(Locale.ROOT));
    }

    /** A table's columns in order, each with whether it holds bytes. */
    Map<String, Boolean> columns(String table) {
        Map<String, Boolean> columns = new LinkedHashMap<>();
        forEach(
                "SELECT COLUMN_NAME, DATA_TYPE LIKE 'BINARY%' FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = 'PUBLIC' AND TABLE_NAME = ? ORDER BY ORDINAL_POSITION",
                row -> columns.put(row.getString(1).toLowerCase(Locale.ROOT), row.getBoolean(2)),
                table.toUpperCase(Locale.ROOT));
        return columns;
    }

    /** Passes on one row at a time, and says how many there were. */
    long forEach(String sql, RowTaker taker, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                long count = 0;
                for (; rows.next(); count++) {
                    taker.take(rows);
                }
                return count;
            }
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        List<T> read = new ArrayList<>();
        forEach(sql, row -> read.add(reader.read(row)), values);
        return read;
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
