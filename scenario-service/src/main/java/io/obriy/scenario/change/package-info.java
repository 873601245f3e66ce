/** Why one scenario's forecast differs from another's, of the same round or an earlier one. */
@NullMarked
package io.obriy.scenario.change;

import org.jspecify.annotations.NullMarked;
