package io.obriy.testkit;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * An empty database on the one PostgreSQL server of this JVM. The server is a container where {@code DOCKER_HOST} names
 * a Docker engine, and otherwise embedded. It stops with the JVM.
 */
public record TestDatabase(String url, String username, String password) {

    private static final AtomicInteger CREATED = new AtomicInteger();

    public static TestDatabase create() {
        String name = "test_" + CREATED.incrementAndGet();
        Server server = Server.RUNNING;
        try (Connection connection = server.database("postgres").connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name + " encoding 'UTF8' template template0");
        } catch (SQLException failure) {
            throw new IllegalStateException("Could not create a test database", failure);
        }
        return server.database(name);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, username, password);
    }

    private record Server(String host, int port, String username, String password) {

        static final Server RUNNING = System.getenv("DOCKER_HOST") == null ? embedded() : container();

        TestDatabase database(String name) {
            return new TestDatabase("jdbc:postgresql://" + host + ":" + port + "/" + name, username, password);
        }

        private static Server container() {
            var container = new PostgreSQLContainer("postgres:17-alpine");
            container.start();
            return new Server(
                    container.getHost(),
                    container.getMappedPort(PostgreSQLContainer.POSTGRESQL_PORT),
                    container.getUsername(),
                    container.getPassword());
        }

        private static Server embedded() {
            try {
                EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
                return new Server("127.0.0.1", postgres.getPort(), "postgres", "postgres");
            } catch (IOException failure) {
                throw new UncheckedIOException("Could not start the embedded PostgreSQL", failure);
            }
        }
    }
}
