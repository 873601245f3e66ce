/** What a round's report says, for any model. */
@NullMarked
package io.obriy.scenario.report;

import org.jspecify.annotations.NullMarked;
