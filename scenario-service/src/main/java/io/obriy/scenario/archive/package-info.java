/** A round as one file, which another installation imports and replays. The format is described in docs/archive.md. */
@NullMarked
package io.obriy.scenario.archive;

import org.jspecify.annotations.NullMarked;
