/** How the members of a combination share its tunes, and how their paths are weighed into one. */
@NullMarked
package io.obriy.forecast.combination;

import org.jspecify.annotations.NullMarked;
