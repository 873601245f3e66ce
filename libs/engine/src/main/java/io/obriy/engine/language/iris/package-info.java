/** Reads the model language of the IRIS Toolbox and IrisPie. Nothing in a file is ever run. */
@NullMarked
package io.obriy.engine.language.iris;

import org.jspecify.annotations.NullMarked;
