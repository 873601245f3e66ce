package io.obriy.data.language;

/** One line of a recipe. */
record Definition(String name, boolean optional, Expression expression, Place place) {

    boolean isOutput() {
        return !name.startsWith("_");
    }
}
