/** How a service starts, with the defaults and the behaviour that all of them share. */
@NullMarked
package io.obriy.kit;

import org.jspecify.annotations.NullMarked;
