/** Pulls series on request from the outside sources that the operator has configured. */
@NullMarked
package io.obriy.data.pull;

import org.jspecify.annotations.NullMarked;
