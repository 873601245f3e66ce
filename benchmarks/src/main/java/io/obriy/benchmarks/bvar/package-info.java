/** The steady-state BVAR: its sampler beside a textbook's, and the search over its settings. */
@NullMarked
package io.obriy.benchmarks.bvar;

import org.jspecify.annotations.NullMarked;
