/** The speed of the first-order solution, beside Dynare. */
@NullMarked
package io.obriy.benchmarks.solve;

import org.jspecify.annotations.NullMarked;
