/** Periods, time series and databanks: the values that every other module passes around. */
@NullMarked
package io.obriy.series;

import org.jspecify.annotations.NullMarked;
