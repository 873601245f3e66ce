/** A running Obriy, for the rows that are measured through its API. */
@NullMarked
package io.obriy.benchmarks.product;

import org.jspecify.annotations.NullMarked;
