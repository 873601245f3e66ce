package io.obriy.standalone.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files that ship with the commands. */
public final class Bundled {

    private Bundled() {}

    /** A text that lies beside a class. */
    public static String text(Class<?> neighbour, String name) {
        return new String(read(neighbour, name), StandardCharsets.UTF_8);
    }

    static byte[] read(String name) {
        return read(Bundled.class, name);
    }

    private static byte[] read(Class<?> neighbour, String name) {
        try (InputStream file = neighbour.getResourceAsStream(name)) {
            return Objects.requireNonNull(file, name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
