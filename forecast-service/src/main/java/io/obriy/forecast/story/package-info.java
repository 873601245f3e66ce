/** The story of a finished run: what moved each variable, and how sure its path is. */
@NullMarked
package io.obriy.forecast.story;

import org.jspecify.annotations.NullMarked;
