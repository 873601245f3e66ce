/** Scores published rounds as outcomes arrive, with and without each team's tunes. */
@NullMarked
package io.obriy.scenario.hindsight;

import org.jspecify.annotations.NullMarked;
