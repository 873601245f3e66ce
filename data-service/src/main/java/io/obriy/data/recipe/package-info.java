/** Stored recipes, their versions, and their results on the stored vintages. */
@NullMarked
package io.obriy.data.recipe;

import org.jspecify.annotations.NullMarked;
