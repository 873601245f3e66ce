package io.obriy.forecast.kind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The records that a kind of run gives as its {@code result}, for the OpenAPI document. They differ by model family. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Yields {
    Class<? extends Record>[] value();
}
