package io.obriy.engine.language.dynare.macro;

import io.obriy.engine.model.Position;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A file's text with its macros expanded, and the place that each character came from. */
public final class Expansion {

    private record Origin(Position start, boolean copied) {}

    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

    Expansion() {}

    public String text() {
        return text.toString();
    }

    /** Where the character was written; for one that a macro made, where that macro was. */
    public Position origin(int offset) {
        Map.Entry<Integer, Origin> piece = Objects.requireNonNull(origins.floorEntry(offset));
        Position start = piece.getValue().start();
        return piece.getValue().copied()
                ? new Position(start.file(), start.line(), start.column() + offset - piece.getKey())
                : start;
    }

    void append(String piece, Position start, boolean copied) {
        origins.put(text.length(), new Origin(start, copied));
        text.append(piece);
    }
}
