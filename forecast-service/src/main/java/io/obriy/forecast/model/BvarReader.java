package io.obriy.forecast.model;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Episode;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Regime;
import io.obriy.engine.bvar.Variable;
import io.obriy.engine.bvar.forecast.YearOnYear;
import io.obriy.engine.language.source.Sources;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the YAML file of a BVAR. A harmless value stands in for each faulty one, so that all faults are found at once. */
final class BvarReader {

    private static final Pattern TOP_KEY =
            Pattern.compile("(?m)^(family|variables|minnesota)[ \\t]*:|\\bfamily[\"']?[ \\t]*:[ \\t]*[\"']?bvar\\b");
    private static final Pattern EQUATIONS =
            Pattern.compile("(?m)\\bend[ \\t]*;[ \\t\\r]*$|^[ \\t]*![a-z_-]*equations");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");
    private static final List<String> KEYS = List.of(
            "family",
            "description",
            "recipe",
            "frequency",
            "from",
            "lags",
            "minnesota",
            "regimes",
            "variables",
            "episodes",
            "sampler",
            "backtest");
    private static final List<String> LEVEL_KEYS = List.of("mean", "std", "interval");
    private static final LevelPrior STAND_IN = new LevelPrior(0, 1);

    private final Faults faults = new Faults();
    private final YamlValue file;
    private final Frequency frequency;
    /** Where the file states what the engine calls by each path. */
    private final Map<String, YamlValue> places = new HashMap<>();

    private final Set<String> series = new HashSet<>();
    private final Map<String, String> descriptions = new HashMap<>();
    private final List<YearOnYear> derived = new ArrayList<>();

    private BvarReader(String text) {
        file = YamlValue.parse(text, faults).withKeys(KEYS);
        frequency = file.get("frequency")
                .as("a frequency of a BVAR", "Use quarterly, monthly or annual.", BvarReader::frequency)
                .orElse(Frequency.QUARTERLY);
    }

    static boolean recognises(Sources sources) {
        return sources.files().size() == 1
                && TOP_KEY.matcher(sources.files().get(0).text()).find()
                && !hasEquations(sources);
    }

    static boolean hasEquations(Sources sources) {
        return EQUATIONS.matcher(sources.files().get(0).text()).find();
    }

    static BvarFile read(Sources sources) {
        var reader = new BvarReader(sources.files().get(0).text());
        if (!sources.controls().isEmpty()) {
            reader.faults.add(Fault.inField("control", "The file of a BVAR has no macros", "Leave the controls out."));
        }
        return reader.read();
    }

    private BvarFile read() {
        file.get("family").required("'family: bvar'").choice(List.of("bvar"));
        var settings = new ModelSettings(
                file.get("description").text().orElse(null),
                file.get("recipe").text().orElse(null),
                frequency,
                period(file.get("from")).orElse(null),
                null,
                null,
                List.of(),
                List.of(),
                null,
                BacktestSettings.read(file.get("backtest")),
                null);
        SamplerSettings sampler = sampler(file.get("sampler"));
        Optional<BvarSpec> spec = spec();
        spec.ifPresent(sound -> {
            checkNamesDiffer(sound);
            try {
                sampler.sampling(sound, 1);
            } catch (InvalidInputException invalid) {
                invalid.faults()
                        .forEach(fault -> file.get("sampler")
                                .get(Objects.requireNonNullElse(fault.field(), "draws"))
                                .fault(fault.cause(), fault.remedy()));
            }
        });
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults.list().stream()
                    .sorted(Comparator.comparing(fault -> Objects.requireNonNullElse(fault.line(), 0)))
                    .toList());
        }
        return new BvarFile(settings, spec.orElseThrow(), List.copyOf(derived), Map.copyOf(descriptions), sampler);
    }

    private Optional<BvarSpec> spec() {
        int lags =
                at("lags", file.get("lags")).required("'lags: 2'").wholeNumber().orElse(1);
        YamlValue tightness =
                at("minnesota", file.get("minnesota")).withKeys(List.of("lambda1", "lambda2", "lambda3", "lambda5"));
        var minnesota = new Minnesota(
                at("minnesota.overall", tightness.get("lambda1")).number().orElse(0.2),
                at("minnesota.cross", tightness.get("lambda2")).number().orElse(0.5),
                at("minnesota.decay", tightness.get("lambda3")).number().orElse(1.0),
                at("minnesota.exogeneity", tightness.get("lambda5")).number().orElse(0.001));
        List<Regime> regimes = each("regimes", this::regime);
        List<Regime> all = regimes.isEmpty() ? List.of(new Regime("all", null)) : regimes;
        List<Variable> variables = each("variables", (path, item) -> variable(path, item, regimes));
        List<Episode> episodes = each("episodes", this::episode);
        try {
            return Optional.of(new BvarSpec(variables, lags, minnesota, all, episodes, null));
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(this::locate);
            return Optional.empty();
        }
    }

    private Regime regime(String path, YamlValue item) {
        item.withKeys(List.of("name", "from", "known"));
        return new Regime(
                name(path, item),
                period(at(path + ".from", item.get("from"))).orElse(null),
                period(at(path + ".known", item.get("known"))).orElse(null));
    }

    private Variable variable(String path, YamlValue item, List<Regime> regimes) {
        item.withKeys(List.of("name", "description", "ownLag", "exogenous", "steadyState", "yearOnYear"));
        String name = name(path, item);
        if (declare(name, item.get("name"))) {
            declare(BvarFile.shockOf(name), item.get("name"));
        }
        item.get("description").text().ifPresent(text -> descriptions.put(name, text));
        if (item.get("yearOnYear").isGiven()) {
            derive(name, item.get("yearOnYear"));
        }
        return new Variable(
                name,
                at(path + ".ownLag", item.get("ownLag")).number().orElse(0.0),
                at(path + ".exogenous", item.get("exogenous")).flag().orElse(false),
                steadyState(path + ".steadyState", item.get("steadyState"), regimes));
    }

    private void derive(String variable, YamlValue item) {
        boolean nameAlone = item.isScalar();
        YamlValue named = nameAlone
                ? item
                : item.withKeys(List.of("name", "description", "as")).get("name");
        YearOnYear.Kind rule = item.get("as")
                .choice(List.of("mean", "sum", "difference"))
                .map(word -> YearOnYear.Kind.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(YearOnYear.Kind.MEAN);
        Optional<String> description = item.get("description").text();
        name(named).filter(name -> declare(name, named)).ifPresent(name -> {
            derived.add(new YearOnYear(name, variable, rule));
            description.ifPresent(text -> descriptions.put(name, text));
        });
    }

    private List<LevelPrior> steadyState(String path, YamlValue item, List<Regime> regimes) {
        at(path, item);
        List<String> names = regimes.stream().map(Regime::name).toList();
        boolean forAll = regimes.isEmpty()
                || !item.isGiven()
                || LEVEL_KEYS.stream()
                        .anyMatch(key -> !names.contains(key) && item.get(key).isGiven());
        if (forAll) {
            return Collections.nCopies(Math.max(1, regimes.size()), level(item));
        }
        item.withKeys(names);
        return IntStream.range(0, names.size())
                .mapToObj(i -> level(at(path + "[" + i + "]", item.get(names.get(i)))))
                .toList();
    }

    private static LevelPrior level(YamlValue item) {
        if (!item.required("{mean: 5, std: 0.5} or {interval: [4, 6]}")
                        .withKeys(LEVEL_KEYS)
                        .isGiven()
                || item.isScalar()) {
            return STAND_IN;
        }
        YamlValue interval = item.get("interval");
        if (!interval.isGiven()) {
            return new LevelPrior(
                    item.get("mean").required("'mean: 5'").number().orElse(STAND_IN.mean()),
                    item.get("std").required("'std: 0.5'").number().orElse(STAND_IN.std()));
        }
        if (item.get("mean").isGiven() || item.get("std").isGiven()) {
            item.fault("The prior is given in two ways", "Keep either the interval, or the mean and std.");
        }
        List<YamlValue> items = interval.items();
        List<Double> ends = items.stream().flatMap(end -> end.number().stream()).toList();
        if (items.size() == 2 && ends.size() == 2 && ends.get(0) < ends.get(1)) {
            return LevelPrior.between(ends.get(0), ends.get(1));
        }
        interval.fault("An interval is two numbers, the lower first", "Write it as [4, 6].");
        return STAND_IN;
    }

    private Episode episode(String path, YamlValue item) {
        item.withKeys(List.of("name", "from", "scales", "decay"));
        return new Episode(
                name(path, item),
                period(at(path + ".from", item.get("from")).required("'from: 2020-Q1'"))
                        .orElse(Period.year(2000).firstIn(frequency)),
                at(path + ".scales", item.get("scales")).items().stream()
                        .map(scale -> scale.required("[2, 8, 4]").number().orElse(1.0))
                        .toList(),
                at(path + ".decay", item.get("decay")).number().orElse(0.0));
    }

    private static SamplerSettings sampler(YamlValue item) {
        item.withKeys(List.of("chains", "draws", "warmup", "thin", "rejectExplosive"));
        return new SamplerSettings(
                        item.get("chains").wholeNumber().orElse(null),
                        item.get("draws").wholeNumber().orElse(null),
                        item.get("warmup").wholeNumber().orElse(null),
                        item.get("thin").wholeNumber().orElse(null),
                        item.get("rejectExplosive").flag().orElse(null))
                .completed();
    }

    /** Names are joined by underscores, so 'a_b' with 'c' reads as 'a' with 'b_c'. */
    private void checkNamesDiffer(BvarSpec spec) {
        Set<String> seen = new HashSet<>();
        for (int one = 0; one < spec.size(); one++) {
            int variable = one;
            Stream.concat(
                            IntStream.range(0, spec.size())
                                    .mapToObj(other -> BvarParameters.coefficient(spec, variable, other, 1)),
                            IntStream.range(0, spec.regimes().size())
                                    .mapToObj(regime -> BvarParameters.steadyState(spec, variable, regime)))
                    .filter(name -> !seen.add(name))
                    .forEach(name -> locate(Fault.inField(
                            "variables[" + variable + "].name",
                            "Two estimates would both be called '" + name + "'",
                            "Rename a variable or a regime.")));
        }
    }

    private boolean declare(String name, YamlValue place) {
        boolean isNew = series.add(name);
        if (!isNew) {
            place.fault(
                    "The name '" + name + "' is taken", "Give each series its own name; a variable's shock is e_NAME.");
        }
        return isNew;
    }

    private String name(String path, YamlValue item) {
        return name(at(path + ".name", item.get("name"))).orElse(path.replaceAll("\\W", ""));
    }

    private static Optional<String> name(YamlValue item) {
        return item.required("'name: pi'")
                .as(
                        "a name",
                        "Use a letter, then letters, digits or _.",
                        text -> Optional.of(text).filter(NAME.asMatchPredicate()));
    }

    private Optional<Period> period(YamlValue item) {
        Optional<Period> period = item.period();
        period.filter(given -> given.frequency() != frequency)
                .ifPresent(given -> item.fault(
                        given + " is not " + frequency, "Give a period of the model's frequency, or set 'frequency'."));
        return period.map(given -> given.firstIn(frequency));
    }

    private static Optional<Frequency> frequency(String word) {
        return Stream.of(Frequency.values())
                .filter(one ->
                        !one.isFinerThan(Frequency.MONTHLY) && one.toString().equals(word))
                .findFirst();
    }

    private <T> List<T> each(String key, BiFunction<String, YamlValue, T> reading) {
        List<T> all = new ArrayList<>();
        for (YamlValue item : at(key, file.get(key)).items()) {
            String path = key + "[" + all.size() + "]";
            all.add(reading.apply(path, at(path, item)));
        }
        return all;
    }

    private YamlValue at(String path, YamlValue place) {
        places.put(path, place);
        return place;
    }

    /** Puts a fault of the engine's at the nearest place in the file. */
    private void locate(Fault fault) {
        String field = Objects.requireNonNullElse(fault.field(), "");
        places.entrySet().stream()
                .filter(place -> field.startsWith(place.getKey()))
                .max(Comparator.comparing(place -> place.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse(file)
                .fault(fault.cause(), fault.remedy());
    }
}
