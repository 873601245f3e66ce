/**
 * Charts of forecasts, described by their numbers and drawn as SVG or PNG.
 *
 * <p>A chart is laid out once, as marks, and both formats print the same marks. Text is measured and outlined from a
 * bundled font file: chart libraries use the JDK's font system, which fails on a machine with no fonts.
 */
@NullMarked
package io.obriy.chart;

import org.jspecify.annotations.NullMarked;
