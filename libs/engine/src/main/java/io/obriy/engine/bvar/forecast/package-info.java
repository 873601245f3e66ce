/** What a BVAR's posterior draws imply: forecasts under tunes, impulse responses and variance shares. */
@NullMarked
package io.obriy.engine.bvar.forecast;

import org.jspecify.annotations.NullMarked;
