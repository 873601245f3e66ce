/** The likelihood of a model's data as a function of the numbers that are estimated, made to be evaluated many times. */
@NullMarked
package io.obriy.engine.likelihood;

import org.jspecify.annotations.NullMarked;
