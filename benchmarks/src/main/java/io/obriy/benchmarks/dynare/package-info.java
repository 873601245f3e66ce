/** Runs Dynare on Octave, as the reference. */
@NullMarked
package io.obriy.benchmarks.dynare;

import org.jspecify.annotations.NullMarked;
