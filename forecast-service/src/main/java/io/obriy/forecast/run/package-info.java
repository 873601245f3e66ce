/** A run's life: stored, queued, executed or cancelled, and read. */
@NullMarked
package io.obriy.forecast.run;

import org.jspecify.annotations.NullMarked;
