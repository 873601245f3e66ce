/** The one form that a model takes, whatever language its file is written in. */
@NullMarked
package io.obriy.engine.model;

import org.jspecify.annotations.NullMarked;
