/** The scenario service: forecast rounds, their scenarios and tunes, and the runs of them. */
@NullMarked
package io.obriy.scenario;

import org.jspecify.annotations.NullMarked;
