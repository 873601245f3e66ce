/** The charts of finished runs, as SVG and PNG. Their words and units come from the run's model. */
@NullMarked
package io.obriy.forecast.chart;

import org.jspecify.annotations.NullMarked;
