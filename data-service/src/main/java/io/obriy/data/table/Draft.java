package io.obriy.data.table;

import io.obriy.series.Series;
import java.util.List;

/** A series before it has a name: what the table says of it, its values in each frequency, and its header's cell. */
record Draft(List<Facet> facets, List<Run> runs, int row, int column) {

    /** Values of one frequency, for each period or for the year to date. */
    record Run(Series series, boolean toDate) {}
}
