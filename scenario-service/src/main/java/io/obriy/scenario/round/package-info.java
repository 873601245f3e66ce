/** Rounds, what they pin, their tree of scenarios, and the revisions that record every change. */
@NullMarked
package io.obriy.scenario.round;

import org.jspecify.annotations.NullMarked;
