/** A tuned forecast of the QPM over HTTP, beside Dynare's. */
@NullMarked
package io.obriy.benchmarks.whatif;

import org.jspecify.annotations.NullMarked;
