/** The tunes that teams submit, the decisions on them, and which of them a scenario applies. */
@NullMarked
package io.obriy.scenario.tune;

import org.jspecify.annotations.NullMarked;
