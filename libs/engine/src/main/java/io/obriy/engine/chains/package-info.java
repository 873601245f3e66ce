/** The draws of Markov chains, whatever sampler made them: their summaries, and whether they can be trusted. */
@NullMarked
package io.obriy.engine.chains;

import org.jspecify.annotations.NullMarked;
