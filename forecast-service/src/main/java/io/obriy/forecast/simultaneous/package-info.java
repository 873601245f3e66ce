/** Simultaneous models in runs: the data that they read, the simulations made of those, and what is reported. */
@NullMarked
package io.obriy.forecast.simultaneous;

import org.jspecify.annotations.NullMarked;
