/** A report as typed blocks, and its three formats. Nothing here knows of rounds. */
@NullMarked
package io.obriy.scenario.report.document;

import org.jspecify.annotations.NullMarked;
