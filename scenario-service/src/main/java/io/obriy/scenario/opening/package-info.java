/** Opens a round: pins what it rests on, and carries over what still applies from an earlier one. */
@NullMarked
package io.obriy.scenario.opening;

import org.jspecify.annotations.NullMarked;
