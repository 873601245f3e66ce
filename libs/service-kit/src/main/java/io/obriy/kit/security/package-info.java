/** Who is calling, and whether their role allows the route. */
@NullMarked
package io.obriy.kit.security;

import org.jspecify.annotations.NullMarked;
