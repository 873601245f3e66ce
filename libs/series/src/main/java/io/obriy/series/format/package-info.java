/** The JSON, CSV, XLSX and SDMX-CSV forms of a databank. */
@NullMarked
package io.obriy.series.format;

import org.jspecify.annotations.NullMarked;
