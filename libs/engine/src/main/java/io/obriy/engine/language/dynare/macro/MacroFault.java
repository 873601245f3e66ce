package io.obriy.engine.language.dynare.macro;

/** A fault in a macro expression. The directive that holds the expression gives it a place. */
final class MacroFault extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String reason;
    private final String remedy;

    MacroFault(String reason, String remedy) {
        super(reason);
        this.reason = reason;
        this.remedy = remedy;
    }

    String reason() {
        return reason;
    }

    String remedy() {
        return remedy;
    }
}
