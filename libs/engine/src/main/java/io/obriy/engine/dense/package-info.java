/** Kernels on matrices held as arrays of rows, the layout that the JIT vectorises. */
@NullMarked
package io.obriy.engine.dense;

import org.jspecify.annotations.NullMarked;
