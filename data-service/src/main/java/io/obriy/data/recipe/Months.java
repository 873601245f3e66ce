package io.obriy.data.recipe;

import io.obriy.series.format.SeriesJson;
import java.util.List;

/** The monthly series of which a recipe makes a quarterly one, and how. */
record Months(List<SeriesJson> series, String method, String definition) {}
