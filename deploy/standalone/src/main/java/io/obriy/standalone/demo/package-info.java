/** The seed data and the demo round, set up through the public API as any client would. */
@NullMarked
package io.obriy.standalone.demo;

import org.jspecify.annotations.NullMarked;
