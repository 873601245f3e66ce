/** Reads tunes from the CSV files and workbooks in which teams keep them, and remembers the cell of each value. */
@NullMarked
package io.obriy.scenario.tune.table;

import org.jspecify.annotations.NullMarked;
