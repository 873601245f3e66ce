/** Seasonal adjustment. The only package that calls JDemetra+. */
@NullMarked
package io.obriy.data.seasonal;

import org.jspecify.annotations.NullMarked;
