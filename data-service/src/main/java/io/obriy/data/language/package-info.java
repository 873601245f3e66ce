/** The recipe language: reads a recipe's text, and evaluates it on series held in memory. */
@NullMarked
package io.obriy.data.language;

import org.jspecify.annotations.NullMarked;
