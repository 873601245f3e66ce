package io.obriy.data.table;

import io.obriy.series.Series;

/** A series with the name that its own table gives it, and where it stands in the file. */
record Found(Series series, String sheet, String section, String place) {}
