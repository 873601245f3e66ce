package io.obriy.engine.language.iris;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a block of a model file holds, with the keywords that open it. */
enum Section {
    VARIABLES("transition-variables", "variables", "variables:transition"),
    MEASUREMENT_VARIABLES("measurement-variables", "variables:measurement"),
    SHOCKS(
            "transition-shocks",
            "shocks",
            "measurement-shocks",
            "anticipated-shocks",
            "unanticipated-shocks",
            "shocks:transition",
            "shocks:measurement"),
    PARAMETERS("parameters"),
    EXOGENOUS_VARIABLES("exogenous-variables"),
    LOG_VARIABLES("log-variables", "variables:log"),
    EQUATIONS(
            "transition-equations",
            "equations",
            "measurement-equations",
            "equations:transition",
            "equations:measurement"),
    TRENDS("measurement-trends", "dtrends", "equations:dtrends", "dtrends:measurement"),
    LINKS("links"),
    AUTOVALUES("steady-autovalues"),
    AUTOSWAPS("autoswaps-simulate", "autoswaps", "autoexogenise", "autoexogenize", "dynamic-autoexog"),
    SUBSTITUTIONS("substitutions"),
    /** These have no bearing on the solution. */
    SKIPPED("reporting-equations", "preprocessor", "postprocessor", "autoswaps-steady", "steady-autoexog", "userdiff");

    private final String keywords;

    Section(String... keywords) {
        this.keywords = String.join(" ", keywords);
    }

    static Map<String, Section> byKeyword() {
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Section section : values()) {
            for (String keyword : section.keywords.split(" ", -1)) {
                sections.put("!" + keyword, section);
            }
        }
        return sections;
    }
}
