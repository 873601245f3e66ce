/** Finds the series in a grid of cells, whether it came from delimited text or from a workbook. It stores nothing. */
@NullMarked
package io.obriy.data.table;

import org.jspecify.annotations.NullMarked;
