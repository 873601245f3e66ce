/** Forecasts and their scores as runs store and show them, and the fields of a request that choose how to score. */
@NullMarked
package io.obriy.forecast.score;

import org.jspecify.annotations.NullMarked;
