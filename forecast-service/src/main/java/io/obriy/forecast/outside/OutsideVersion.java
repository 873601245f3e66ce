package io.obriy.forecast.outside;

import java.time.Instant;
import java.util.List;

/** What a list shows of a version. Its {@code size} is the number of its figures. */
record OutsideVersion(
        String name, int version, List<String> variables, int size, String createdBy, Instant createdAt) {}
