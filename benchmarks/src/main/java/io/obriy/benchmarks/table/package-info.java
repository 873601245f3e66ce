/** The rows of the table of speeds, and what they measure with. */
@NullMarked
package io.obriy.benchmarks.table;

import org.jspecify.annotations.NullMarked;
