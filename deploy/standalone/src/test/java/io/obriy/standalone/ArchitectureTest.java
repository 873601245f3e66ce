package io.obriy.standalone;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import org.jspecify.annotations.NullMarked;

/** Holds the modules to their arrows. This module is the only one that sees them all. */
@AnalyzeClasses(
        packages = {
            "io.obriy.series",
            "io.obriy.engine",
            "io.obriy.chart",
            "io.obriy.kit",
            "io.obriy.data",
            "io.obriy.forecast",
            "io.obriy.scenario",
            "io.obriy.standalone"
        },
        importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule SERVICES_MEET_ONLY_OVER_HTTP = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("series")
            .definedBy("io.obriy.series..")
            .layer("engine")
            .definedBy("io.obriy.engine..")
            .layer("chart")
            .definedBy("io.obriy.chart..")
            .layer("kit")
            .definedBy("io.obriy.kit..")
            .layer("data")
            .definedBy("io.obriy.data..")
            .layer("forecast")
            .definedBy("io.obriy.forecast..")
            .layer("scenario")
            .definedBy("io.obriy.scenario..")
            .layer("standalone")
            .definedBy("io.obriy.standalone..")
            .whereLayer("series")
            .mayNotAccessAnyLayer()
            .whereLayer("engine")
            .mayOnlyAccessLayers("series")
            .whereLayer("chart")
            .mayOnlyAccessLayers("series")
            .whereLayer("kit")
            .mayOnlyAccessLayers("series")
            .whereLayer("data")
            .mayOnlyAccessLayers("series", "kit")
            .whereLayer("forecast")
            .mayOnlyAccessLayers("series", "kit", "engine", "chart")
            .whereLayer("scenario")
            .mayOnlyAccessLayers("series", "kit", "chart")
            .whereLayer("engine")
            .mayOnlyBeAccessedByLayers("forecast");

    @ArchTest
    static final ArchRule THE_DATA_SERVICE_CALLS_NO_OTHER = noClasses()
            .that()
            .resideInAPackage("io.obriy.data..")
            .and()
            .resideOutsideOfPackage("io.obriy.data.pull")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.obriy.kit.client..", "java.net.http..", "org.springframework.web.client..");

    @ArchTest
    static final ArchRule THE_DEMO_USES_THE_PUBLIC_API_ALONE = noClasses()
            .that()
            .resideInAPackage("io.obriy.standalone..")
            .should()
            .dependOnClassesThat(
                    resideInAnyPackage("io.obriy.data..", "io.obriy.forecast..", "io.obriy.scenario..", "java.sql..")
                            .and(not(simpleNameEndingWith("Application"))));

    @ArchTest
    static final ArchRule THE_LIBRARIES_KNOW_NO_SPRING_OR_SQL = noClasses()
            .that()
            .resideInAnyPackage("io.obriy.series..", "io.obriy.engine..", "io.obriy.chart..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..", "javax.sql..");

    @ArchTest
    static final ArchRule THE_ENGINE_KNOWS_NO_JSON_OR_IO = noClasses()
            .that()
            .resideInAPackage("io.obriy.engine..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "tools.jackson..",
                    "com.fasterxml..",
                    "io.obriy.series.format..",
                    "java.io..",
                    "java.nio.file..",
                    "java.net..");

    @ArchTest
    static final ArchRule ONLY_THE_DATA_SERVICE_USES_JDEMETRA = noClasses()
            .that()
            .resideOutsideOfPackage("io.obriy.data..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("jdplus..");

    @ArchTest
    static final ArchRule PACKAGES_HAVE_NO_CYCLES =
            slices().matching("io.obriy.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule PACKAGES_ARE_NAMED_FOR_CONCEPTS = classes()
            .should()
            .resideOutsideOfPackages(
                    "..controller..",
                    "..dto..",
                    "..util..",
                    "..service..",
                    "..repository..",
                    "..entity..",
                    "..impl..",
                    "..misc..");

    @ArchTest
    static void everyPackageIsNullMarked(JavaClasses product) {
        assertThat(product.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(one -> assertThat(one.isAnnotatedWith(NullMarked.class))
                        .as(one.getName())
                        .isTrue());
    }
}
