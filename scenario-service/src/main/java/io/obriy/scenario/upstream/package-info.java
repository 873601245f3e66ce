/** What this service asks of the forecast and data services, always with the token of its caller. */
@NullMarked
package io.obriy.scenario.upstream;

import org.jspecify.annotations.NullMarked;
