/** The append-only trail of who did what to rounds, when and why, and the feed by which clients follow it. */
@NullMarked
package io.obriy.scenario.audit;

import org.jspecify.annotations.NullMarked;
