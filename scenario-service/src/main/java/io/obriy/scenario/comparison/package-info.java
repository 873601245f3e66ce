/** Sets the results of a round's scenarios side by side. */
@NullMarked
package io.obriy.scenario.comparison;

import org.jspecify.annotations.NullMarked;
