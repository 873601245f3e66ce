package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.series.tune.Tune;
import io.obriy.standalone.ApiDocument.Operation;
import io.obriy.standalone.Product.Service;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The OpenAPI documents lack nothing, and those under docs/openapi are the ones that are served. */
class OpenApiDocumentsTest {

    private static final String REWRITE = "obriy.rewrite-openapi";

    @ParameterizedTest
    @EnumSource
    void theCommittedDocumentIsTheOneServed(Service service) throws IOException {
        JsonNode served = ApiDocument.of(service).json();
        Path file = OutsideFiles.root().resolve("docs/openapi/" + service.name().toLowerCase(Locale.ROOT) + ".json");
        if (Boolean.getBoolean(REWRITE)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, print(served));
        }

        assertThat(differences("", JsonMapper.shared().readTree(file), served).limit(20))
                .as("where %s has drifted; if that is meant, run this test with -D%s", file.getFileName(), REWRITE)
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void noOperationLacksAnything(Service service) {
        ApiDocument document = ApiDocument.of(service);

        assertThat(document.operations().stream()
                        .flatMap(operation -> lacks(operation).stream().map(lack -> operation + " lacks " + lack)))
                .isEmpty();
        assertThat(document.operations()).extracting(Operation::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void everySchemaIsDefinedTypedAndHasANameOfItsOwn(Service service) {
        ApiDocument document = ApiDocument.of(service);
        JsonNode schemas = document.json().at("/components/schemas");

        assertThat(document.json().findParents("$ref").stream()
                        .filter(reference -> document.follow(reference).isMissingNode()))
                .as("references that lead nowhere")
                .isEmpty();
        assertThat(schemas.propertyNames().stream().filter(name -> !name.matches("[A-Z][A-Za-z0-9]*")))
                .as("names that two types want: give one a @Schema(name)")
                .isEmpty();
        assertThat(schemas.propertyNames().stream()
                        .filter(name -> !name.equals("ArchivedRun"))
                        .filter(name -> hasUntypedPart(schemas.get(name))))
                .as("schemas with an object of no known form: use a record, or give a @Schema(implementation)")
                .isEmpty();
    }

    @Test
    void eachOperationStatesTheRoleThatItsRouteNeeds() {
        for (Route route : Route.table()) {
            Operation operation = ApiDocument.of(route.service()).serving(route.method(), Route.ROOT + route.target());
            assertThat(operation.json().path("x-role").asString())
                    .as("%s", route)
                    .isEqualTo(route.leastRole().toString());
        }
    }

    @Test
    void eachKindOfRunAndTypeOfTuneHasAnExampleAndAPlaceInTheDiscriminator() {
        ApiDocument forecasts = ApiDocument.of(Service.FORECAST);
        Collection<JsonNode> runs = forecasts.operation("submitRun").examples().values();
        Collection<JsonNode> proposals = ApiDocument.of(Service.SCENARIO)
                .operation("proposeTunes")
                .examples()
                .values();

        assertThat(valuesOf("kind", runs)).containsAll(subtypesOf(RunRequest.class));
        assertThat(valuesOf("type", runs)).containsAll(subtypesOf(Tune.class));
        assertThat(valuesOf("type", proposals)).containsAll(subtypesOf(Tune.class));
        Map.of("RunRequest", RunRequest.class, "Run", RunRequest.class, "Tune", Tune.class)
                .forEach((schema, type) -> assertThat(forecasts
                                .json()
                                .at("/components/schemas/" + schema + "/discriminator/mapping")
                                .propertyNames())
                        .containsExactlyInAnyOrderElementsOf(subtypesOf(type)));
    }

    private static List<String> lacks(Operation operation) {
        JsonNode json = operation.json();
        Map<String, Boolean> has = new TreeMap<>();
        has.put("an operationId like listRuns", operation.id().matches("[a-z]+([A-Z][a-z0-9]+)+"));
        has.put("a summary", json.has("summary"));
        has.put("a @Tag", json.at("/tags/0").asString("").matches("[A-Z][a-z ]+"));
        has.put("a role", json.has("x-role"));
        has.put("its problems", json.get("responses").has("401"));
        json.path("parameters")
                .forEach(parameter -> has.put(
                        "a meaning for " + parameter.get("name")
                                + ", in @Parameter or the service's glossary.properties",
                        parameter.has("description")));
        json.get("responses").forEachEntry((status, response) -> {
            if (status.startsWith("2") && !status.equals("204")) {
                has.put(
                        "a typed body for " + status + ": return a record, or say @Answers",
                        response.has("content") && !hasUntypedPart(response.get("content")));
            }
        });
        return has.keySet().stream().filter(need -> !has.get(need)).toList();
    }

    private static boolean hasUntypedPart(JsonNode schema) {
        return schema.findParents("type").stream()
                        .anyMatch(part -> part.get("type").toString().matches("\\[?\"object\".*")
                                && !part.has("properties")
                                && !part.has("additionalProperties"))
                || schema.valueStream().anyMatch(OpenApiDocumentsTest::hasUntypedPart);
    }

    private static Stream<String> differences(String place, JsonNode committed, JsonNode served) {
        if (committed.isObject() && served.isObject()) {
            return Stream.concat(committed.propertyNames().stream(), served.propertyNames().stream())
                    .distinct()
                    .flatMap(name -> differences(place + " " + name, committed.path(name), served.path(name)));
        }
        String what = committed.isMissingNode() ? "new" : served.isMissingNode() ? "gone" : "changed";
        return committed.equals(served) ? Stream.empty() : Stream.of(what + ":" + place);
    }

    private static String print(JsonNode document) {
        var lines = new DefaultIndenter("  ", "\n");
        var layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines);
        return JsonMapper.builder()
                        .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                        .build()
                        .writer()
                        .with(layout)
                        .writeValueAsString(document)
                + "\n";
    }

    private static List<String> subtypesOf(Class<?> type) {
        return Stream.of(type.getAnnotation(JsonSubTypes.class).value())
                .map(JsonSubTypes.Type::name)
                .toList();
    }

    private static List<String> valuesOf(String field, Collection<JsonNode> examples) {
        List<String> values = new ArrayList<>();
        examples.forEach(example -> values.addAll(example.findValuesAsString(field)));
        return values;
    }
}
