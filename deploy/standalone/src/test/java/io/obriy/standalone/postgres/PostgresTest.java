package io.obriy.standalone.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.obriy.standalone.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PostgresTest {

    private Home home;

    @BeforeAll
    void createDatabase(@TempDir Path scratch) throws Exception {
        home = Home.at(scratch.resolve("a private home"));
        try (Postgres postgres = Postgres.start(home)) {
            ask(postgres, "create table kept as select 42 as answer; select 1");
        }
    }

    @Test
    void itIsDurableAndOpenOnlyOnLoopbackToThoseWithThePassword() throws Exception {
        try (Postgres postgres = Postgres.start(home)) {
            assertThat(ask(postgres, "show fsync")).isEqualTo("on");
            assertThat(ask(postgres, "show synchronous_commit")).isEqualTo("on");
            assertThat(ask(postgres, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(ask(postgres, "show unix_socket_directories")).isEmpty();
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.url(), Postgres.USER, "guess"))
                    .hasMessageContaining("password authentication failed");
        }
        assertThat(Files.getPosixFilePermissions(home.secretFile("database-password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getPosixFilePermissions(home.root())).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aServerThatWasLeftRunningIsStopped() throws Exception {
        try (Postgres orphan = Postgres.start(home);
                Postgres next = Postgres.start(home)) {
            assertThat(ask(next, "select answer from kept")).isEqualTo("42");
            assertThatThrownBy(() -> ask(orphan, "select 1")).isInstanceOf(SQLException.class);
        }
    }

    @Test
    void anotherProcessThatNowHasTheOldIdIsLeftAlone() throws Exception {
        Process bystander = new ProcessBuilder("sleep", "300").start();
        Files.writeString(home.root().resolve("postgres/data/postmaster.pid"), bystander.pid() + "\n");
        try (Postgres postgres = Postgres.start(home)) {
            assertThat(ask(postgres, "select answer from kept")).isEqualTo("42");
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void rootOpensTheSameDataWhereNamespacesAreRefused() throws Exception {
        assumeTrue(Account.NOBODY.canRun(Path.of("/bin/sh")), "Only root, with setpriv, can become nobody");

        try (Postgres postgres = Postgres.start(home, program -> Account.NOBODY)) {
            assertThat(ask(postgres, "select answer from kept")).isEqualTo("42");
        }
        try (Postgres postgres = Postgres.start(home)) {
            assertThat(ask(postgres, "select answer from kept")).isEqualTo("42");
        }
    }

    /** The first value that the last of these statements gives. */
    private static String ask(Postgres postgres, String sql) throws SQLException, IOException {
        try (var connection = DriverManager.getConnection(postgres.url(), Postgres.USER, postgres.password());
                var statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                statement.getMoreResults();
            }
            var rows = statement.getResultSet();
            assertThat(rows.next()).isTrue();
            return rows.getString(1);
        }
    }
}
