/** The speed of the likelihood: beside Dynare, through the API, and as the problem grows. */
@NullMarked
package io.obriy.benchmarks.likelihood;

import org.jspecify.annotations.NullMarked;
