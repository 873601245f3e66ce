/** The JSON, CSV and XLSX forms of a databank. */
@NullMarked
package io.obriy.series.format;

import org.jspecify.annotations.NullMarked;
