package io.obriy.engine.language.iris;

/** The quoted text before a name or an equation: a description, and after {@code !!} an alias in TeX. */
record Label(String description, String alias) {

    static final Label NONE = new Label("", "");

    static Label of(String quoted) {
        String[] parts = quoted.substring(1, quoted.length() - 1).split("!!|\\|\\|", 2);
        return new Label(parts[0].strip(), parts.length > 1 ? parts[1].strip().replaceAll("^\\$|\\$$", "") : "");
    }
}
