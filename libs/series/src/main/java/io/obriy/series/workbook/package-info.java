/** Streams the cells of XLSX and XLS workbooks, and gives them no meaning. */
@NullMarked
package io.obriy.series.workbook;

import org.jspecify.annotations.NullMarked;
