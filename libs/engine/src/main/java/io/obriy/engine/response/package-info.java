/** How a solved model responds to shocks. */
@NullMarked
package io.obriy.engine.response;

import org.jspecify.annotations.NullMarked;
