/** The time from the launch script to a service that is ready. */
@NullMarked
package io.obriy.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
