/** What lies behind a projection's numbers: the shocks, the terms of each equation, and views of a path by year. */
@NullMarked
package io.obriy.engine.story;

import org.jspecify.annotations.NullMarked;
