/** Forecasts that others made, such as the central bank's published ones, kept so that they can be scored. */
@NullMarked
package io.obriy.forecast.outside;

import org.jspecify.annotations.NullMarked;
