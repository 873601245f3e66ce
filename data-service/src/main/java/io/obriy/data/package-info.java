/** The data service: every vintage of every series, and the recipes that transform them. */
@NullMarked
package io.obriy.data;

import org.jspecify.annotations.NullMarked;
