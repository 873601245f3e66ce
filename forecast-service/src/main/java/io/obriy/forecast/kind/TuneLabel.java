package io.obriy.forecast.kind;

import org.jspecify.annotations.Nullable;

/** What a client knows a tune by, and whose it is. It changes no number. */
record TuneLabel(@Nullable String id, @Nullable String team) {
    static final TuneLabel NONE = new TuneLabel(null, null);
}
