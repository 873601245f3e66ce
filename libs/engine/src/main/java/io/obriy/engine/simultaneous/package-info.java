/** Nonlinear, backward-looking, simultaneous models: their simulation period by period, and their least squares. */
@NullMarked
package io.obriy.engine.simultaneous;

import org.jspecify.annotations.NullMarked;
