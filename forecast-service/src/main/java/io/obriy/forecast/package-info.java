/** The forecast service: models, runs and their results. */
@NullMarked
package io.obriy.forecast;

import org.jspecify.annotations.NullMarked;
