package io.obriy.engine.language.source;

import io.obriy.engine.model.Position;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One file of a model.
 *
 * @param name its path among the model's files, with forward slashes; null if it came alone and without one
 */
public record SourceFile(@Nullable String name, String text) {

    /** The text without byte order marks, and with a line feed at the end of each line. */
    public String plainText() {
        return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The name without its folders; empty if there is none. */
    public String baseName() {
        return name == null ? "" : name.substring(name.lastIndexOf('/') + 1);
    }

    public boolean hasExtension(String extension) {
        return baseName().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    public Position at(int line, int column) {
        return new Position(name, line, column);
    }
}
