package io.obriy.data.pull;

import io.obriy.data.vintage.SeriesRelease;
import java.util.List;

/** The series that a source gave, and the address, without any key, at which it gave them. */
public record Pulled(List<SeriesRelease> releases, String origin, List<String> warnings) {}
