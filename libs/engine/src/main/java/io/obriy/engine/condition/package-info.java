/** A solved model's path over history and forecast, conditional on data and tunes. */
@NullMarked
package io.obriy.engine.condition;

import org.jspecify.annotations.NullMarked;
