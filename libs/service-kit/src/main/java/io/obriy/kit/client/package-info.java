/** Calls to the next service, on behalf of the caller. */
@NullMarked
package io.obriy.kit.client;

import org.jspecify.annotations.NullMarked;
