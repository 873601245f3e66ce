/** Every failure as an RFC 9457 problem with a stable type and its faults. */
@NullMarked
package io.obriy.kit.problem;

import org.jspecify.annotations.NullMarked;
