/** The moments that a solved model implies, and the shocks to which its variances are due. */
@NullMarked
package io.obriy.engine.moments;

import org.jspecify.annotations.NullMarked;
