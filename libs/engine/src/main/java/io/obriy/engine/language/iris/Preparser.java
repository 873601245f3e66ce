package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.Directive.Clause;
import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes out loops, conditions, imports and pasted values, giving one text with none of them. */
final class Preparser {

    private static final int DEEPEST = 40;
    private static final long MOST_WORK = 100_000_000;
    private static final int WORK_OF_A_STEP = 200;
    private static final Pattern PASTED = Pattern.compile("\\{\\{(?<jinja>[^\\n]{1,2000}?)}}"
            + "|\\$\\[(?<square>[^\\n]{1,2000}?)]\\$|«(?<guillemet>[^«»\\n]++)»|<(?<angle>[^<>=;\\n][^<>;\\n]*+)>"
            + "|(?<label>" + Code.LABEL + ")");
    private static final Pattern PASTED_IN_LABEL = Pattern.compile("\\{\\{ *+([\\w.]++) *+}}");
    private static final Pattern LOOP_NAME = Pattern.compile("\\s*+\\?([^\\s=!.:;]*+)\\s*+=");
    private static final Pattern LOOP_ITEM = Pattern.compile("[^\\s,;]++");
    private static final Pattern JINJA_BINDING = Pattern.compile("\\s*+(\\w++)\\s*+(=|\\bin\\b)");

    private final Sources sources;
    private final Faults faults;
    private final Set<String> warnings;
    private final Controls controls = new Controls();
    private final Deque<SourceFile> importing = new ArrayDeque<>();
    private final Set<SourceFile> read = new HashSet<>();
    private long work;

    private Preparser(Sources sources, Faults faults, Set<String> warnings) {
        this.sources = sources;
        this.faults = faults;
        this.warnings = warnings;
    }

    /** Refuses if anything cannot be written out, since what would be left is not the model. */
    static Code expand(Sources sources, Set<String> warnings) {
        var faults = new Faults();
        var preparser = new Preparser(sources, faults, warnings);
        Code first = Code.of(sources.files(), sources.files().get(0));
        sources.controls().forEach((name, text) -> faults.gather(() -> preparser.controls.give(name, text, first)));
        faults.throwIfAny();
        var whole = new Code.Joiner(first);
        for (SourceFile file : TopFiles.of(sources)) {
            faults.gather(() -> whole.add(preparser.file(file, 0)));
        }
        faults.throwIfAny();
        sources.controls().keySet().stream()
                .filter(name -> !preparser.controls.wasUsed(name))
                .forEach(name -> warnings.add("The control '" + name + "' is not used."));
        sources.files().stream()
                .filter(file -> !preparser.read.contains(file))
                .forEach(file -> warnings.add("The file '" + file.name() + "' is not read: no import reaches it."));
        return NameLists.expand(whole.join());
    }

    private Code file(SourceFile file, int depth) {
        read.add(file);
        importing.push(file);
        try {
            return expand(Comments.strip(Code.of(sources.files(), file)), depth);
        } finally {
            importing.pop();
        }
    }

    private Code expand(Code code, int depth) {
        work += code.length() + WORK_OF_A_STEP;
        if (depth > DEEPEST || work > MOST_WORK) {
            throw code.start()
                    .refusal("Loops, conditions and imports are nested or repeated too much", "Simplify them.");
        }
        var result = new Code.Joiner(code);
        int done = 0;
        for (var next = Directive.next(code, 0); next.isPresent(); next = Directive.next(code, done)) {
            Directive directive = next.get();
            result.add(paste(code.slice(done, directive.start())));
            if (depth == 0 && work <= MOST_WORK) {
                faults.gather(() -> result.add(obey(directive.clauses(), depth + 1)));
            } else {
                result.add(obey(directive.clauses(), depth + 1));
            }
            done = directive.end();
        }
        return result.add(paste(code.from(done))).join();
    }

    private Code obey(List<Clause> clauses, int depth) {
        Clause head = clauses.get(0);
        Code nothing = head.argument().slice(0, 0);
        return switch (head.keyword()) {
            case "!for" -> loop(clauses, depth);
            case "%for" -> jinjaLoop(clauses, depth);
            case "!if", "%if" -> expand(branch(clauses).orElse(nothing), depth);
            case "!switch" -> expand(matchingCase(clauses).orElse(nothing), depth);
            case "!import" -> imported(head, depth);
            case "%set" -> {
                Matcher binding = binding(head, "=");
                controls.set(binding.group(1), controls.evaluate(head.argument().from(binding.end())));
                yield nothing;
            }
            default -> {
                warnings.add(head.keyword() + " on " + head.position().describe()
                        + " is skipped: MATLAB code is never run.");
                yield nothing;
            }
        };
    }

    private Code imported(Clause clause, int depth) {
        String path = TopFiles.path(paste(clause.argument()).text());
        SourceFile file = sources.imported(path, clause.position());
        if (importing.contains(file)) {
            throw clause.position().refusal("'" + path + "' comes to import itself", "Remove one of the imports.");
        }
        return file(file, depth);
    }

    private Code loop(List<Clause> clauses, int depth) {
        Clause last = clauses.get(clauses.size() - 1);
        if (clauses.size() != 2 || !last.keyword().equals("!do")) {
            throw Directive.misplaced(last.keyword(), last.position());
        }
        Code header = expand(clauses.get(0).body(), depth);
        Matcher named = LOOP_NAME.matcher(header.text());
        boolean hasName = named.lookingAt();
        String name = hasName ? named.group(1) : "";
        String items = header.text().substring(hasName ? named.end() : 0);
        if (items.contains("=") || items.contains("!")) {
            throw header.start()
                    .refusal(
                            "The loop's list is not a plain list: " + items.strip(),
                            "List the items or paste a control, and give nested loops names like ?a and ?b, of which"
                                    + " none begins another.");
        }
        var result = new Code.Joiner(header);
        LOOP_ITEM
                .matcher(items)
                .results()
                .forEach(item -> result.add(expand(filled(last.body(), name, item.group()), depth)));
        return result.join();
    }

    /** The Toolbox changes an item's case by {@code ?.x} and {@code ?:x}, IrisPie by {@code ?[x]} and {@code ?{x}}. */
    private static Code filled(Code body, String name, String item) {
        Map<String, String> forms = new LinkedHashMap<>();
        if (!name.isEmpty()) {
            boolean bracketed = name.startsWith("(") && name.endsWith(")");
            String inner = bracketed ? name.substring(1, name.length() - 1) : name;
            forms.put(bracketed ? "?[" + inner + "]" : "?." + name, item.toLowerCase(Locale.ROOT));
            forms.put(bracketed ? "?{" + inner + "}" : "?:" + name, item.toUpperCase(Locale.ROOT));
        }
        forms.put("?" + name, item);
        Pattern any =
                Pattern.compile(forms.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")));
        return body.replace(any, form -> body.insertion(forms.getOrDefault(form.group(), item), form.start()));
    }

    private Code jinjaLoop(List<Clause> clauses, int depth) {
        if (clauses.size() > 1) {
            throw Directive.misplaced(clauses.get(1).keyword(), clauses.get(1).position());
        }
        Clause head = clauses.get(0);
        Matcher binding = binding(head, "in");
        List<ControlValue> items =
                controls.evaluate(head.argument().from(binding.end())).items();
        var result = new Code.Joiner(head.body());
        IntStream.range(0, items.size())
                .forEach(index -> result.add(controls.scoped(() -> {
                    controls.set(binding.group(1), items.get(index));
                    controls.set("loop.index", new ControlValue.Numeric(index + 1));
                    controls.set("loop.index0", new ControlValue.Numeric(index));
                    controls.set("loop.first", ControlValue.of(index == 0));
                    controls.set("loop.last", ControlValue.of(index == items.size() - 1));
                    return expand(head.body(), depth);
                })));
        return result.join();
    }

    private static Matcher binding(Clause tag, String sign) {
        Matcher binding = JINJA_BINDING.matcher(tag.argument().text());
        if (!binding.lookingAt() || !binding.group(2).equals(sign)) {
            throw tag.position()
                    .refusal("This Jinja tag is not supported", "Write 'for name in list' or 'set name = value'.");
        }
        return binding;
    }

    private Optional<Code> branch(List<Clause> clauses) {
        Optional<Code> chosen = Optional.empty();
        Deque<Clause> left = new ArrayDeque<>(clauses);
        while (!left.isEmpty()) {
            Clause clause = left.pop();
            String keyword = clause.keyword();
            Code condition = clause.argument();
            Code body = clause.body();
            if (keyword.endsWith("else") && left.isEmpty()) {
                return chosen.or(() -> Optional.of(clause.body()));
            } else if (keyword.equals("!if") || keyword.equals("!elseif")) {
                if (left.isEmpty() || !left.getFirst().keyword().equals("!then")) {
                    throw clause.position().refusal(keyword + " has no !then", "Put !then after the condition.");
                }
                condition = body;
                body = left.pop().body();
            } else if (!keyword.equals("%if") && !keyword.equals("%elif")) {
                throw Directive.misplaced(keyword, clause.position());
            }
            if (chosen.isEmpty() && holds(clause, value(condition))) {
                chosen = Optional.of(body);
            }
        }
        return chosen;
    }

    /** The Toolbox takes only true or 1 as true, and Python nearly anything. */
    private static boolean holds(Clause clause, ControlValue condition) {
        if (clause.keyword().startsWith("!") && !condition.equals(ControlValue.of(condition.isTrue()))) {
            throw clause.position()
                    .refusal(
                            "The condition comes out as '" + condition.text() + "', which is neither true nor false",
                            "Compare it with something, or give the control as true or false.");
        }
        return condition.isTrue();
    }

    /** A case's value ends at its {@code !then}, or else with its line. */
    private Optional<Code> matchingCase(List<Clause> clauses) {
        ControlValue subject = value(clauses.get(0).body());
        Deque<Clause> left = new ArrayDeque<>(clauses.subList(1, clauses.size()));
        while (!left.isEmpty()) {
            Clause clause = left.pop();
            Code body = clause.body();
            if (clause.keyword().equals("!otherwise") && left.isEmpty()) {
                return Optional.of(body);
            }
            if (!clause.keyword().equals("!case")) {
                throw Directive.misplaced(clause.keyword(), clause.position());
            }
            boolean hasThen = !left.isEmpty() && left.getFirst().keyword().equals("!then");
            int end = hasThen ? body.length() : (body.text() + "\n").indexOf('\n');
            Code consequence = hasThen ? left.pop().body() : body.from(end);
            if (value(body.slice(0, end)).items().contains(subject)) {
                return Optional.of(consequence);
            }
        }
        return Optional.empty();
    }

    /** In a condition the brackets around a pasted value say nothing, and angle brackets may be comparisons. */
    private ControlValue value(Code condition) {
        String text = condition.text().replaceAll("\\$\\[|]\\$|\\{\\{|}}", "  ");
        return controls.evaluate(condition.overwritten(text.replaceAll("<([\\w.]++)>", " $1 ")));
    }

    private Code paste(Code code) {
        return code.replace(PASTED, match -> {
            if (match.group("label") != null) {
                return pasteInLabel(code.slice(match.start(), match.end()));
            }
            String kind = Stream.of("jinja", "square", "guillemet")
                    .filter(group -> match.group(group) != null)
                    .findFirst()
                    .orElse("angle");
            Code expression = code.slice(match.start(kind), match.end(kind));
            return kind.equals("angle") && !isBalanced(expression.text())
                    ? null
                    : code.insertion(controls.evaluate(expression).text(), match.start());
        });
    }

    private Code pasteInLabel(Code label) {
        return label.replace(PASTED_IN_LABEL, match -> {
            try {
                return label.insertion(
                        controls.evaluate(label.slice(match.start(1), match.end(1)))
                                .text(),
                        match.start());
            } catch (InvalidInputException moreLikelyTex) {
                return null;
            }
        });
    }

    /** Tells a pasted value from the middle of {@code (a < b) + (c > d)}. */
    private static boolean isBalanced(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += Syntax.nesting(text.charAt(i));
        }
        return depth == 0;
    }
}
