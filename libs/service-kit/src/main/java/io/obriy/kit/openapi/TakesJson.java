package io.obriy.kit.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says that a route's upload may be JSON. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface TakesJson {

    /** Several types become one schema that has the fields of each. */
    Class<?>[] value();

    /** The name of that schema. */
    String name() default "";
}
