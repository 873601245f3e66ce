/** How good forecasts were: simple benchmarks, scores by horizon with their tests, and weights for combining. */
@NullMarked
package io.obriy.engine.evaluate;

import org.jspecify.annotations.NullMarked;
