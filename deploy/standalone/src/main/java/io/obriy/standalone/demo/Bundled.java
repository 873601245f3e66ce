package io.obriy.standalone.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The files that ship with the demo. */
final class Bundled {

    private Bundled() {}

    static byte[] read(String name) {
        try (InputStream file = Bundled.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(file, name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
