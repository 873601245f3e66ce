package io.obriy.kit.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a route answers when it succeeds, where its signature does not say. Without this it answers 200, or its
 * {@code ResponseStatus}, with the type that it returns; one that takes a {@code DatabankQuery} answers a databank.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Answers.Several.class)
public @interface Answers {

    int[] status() default {};

    /** The JSON body. Several types become one schema that has the fields of each. */
    Class<?>[] json() default {};

    /** The media types of the files that it answers with. */
    String[] files() default {};

    /** Headers besides those of the conventions. */
    String[] headers() default {};

    /** The answers of a route whose statuses have different bodies. */
    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        Answers[] value();
    }
}
