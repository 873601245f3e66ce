package io.obriy.kit.web;

/**
 * The name of something that came from another installation: its own name, an at sign and a hash of its content. No
 * {@link ResourceName} has an at sign, so an import never changes what a local name means.
 */
public final class ImportedName {
    private static final char MARK = '@';
    private static final int HASH_DIGITS = 16;

    private ImportedName() {}

    public static String of(String kind, String name, byte[] content) {
        return ResourceName.check(kind, name) + MARK + Digest.sha256(content).substring(0, HASH_DIGITS);
    }

    public static boolean is(String name) {
        return name.indexOf(MARK) >= 0;
    }

    /** The name that it had where it was made; a local name is given back as it is. */
    public static String original(String name) {
        return is(name) ? name.substring(0, name.indexOf(MARK)) : name;
    }
}
