/** Turns a scenario into a self-contained run request, and remembers which revision each run was of. */
@NullMarked
package io.obriy.scenario.run;

import org.jspecify.annotations.NullMarked;
