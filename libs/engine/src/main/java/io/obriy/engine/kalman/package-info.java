/** The exact diffuse Kalman filter and smoother, for any time-varying linear state space. */
@NullMarked
package io.obriy.engine.kalman;

import org.jspecify.annotations.NullMarked;
