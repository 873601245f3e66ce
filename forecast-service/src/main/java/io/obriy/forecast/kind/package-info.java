/** The kinds of run: what each takes, how it is checked and resolved, and what it computes. */
@NullMarked
package io.obriy.forecast.kind;

import org.jspecify.annotations.NullMarked;
