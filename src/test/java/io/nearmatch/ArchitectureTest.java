package io.nearmatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import io.nearmatch.core.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Engine.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theCoreIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("io.nearmatch.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.nearmatch.core..",
                        "java..",
                        "jdk..",
                        "com.sun.management",
                        "com.ibm.icu..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void onlyKernelsUseTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..core.simd..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CLASSES);
    }

    @Test
    void arrowsPointInwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("web")
                .definedBy("io.nearmatch.web..")
                .layer("cli")
                .definedBy("io.nearmatch.cli..")
                .layer("runtime")
                .definedBy("io.nearmatch.runtime..")
                .layer("library")
                .definedBy("io.nearmatch.api")
                .layer("task")
                .definedBy("io.nearmatch.task..")
                .layer("corpus")
                .definedBy("io.nearmatch.corpus..")
                .layer("answers")
                .definedBy("io.nearmatch.api.answers")
                .layer("schema")
                .definedBy("io.nearmatch.json.schema")
                .layer("json")
                .definedBy("io.nearmatch.json")
                .layer("core")
                .definedBy("io.nearmatch.core..")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("library")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("runtime")
                .mayOnlyBeAccessedByLayers("web")
                .whereLayer("task")
                .mayOnlyBeAccessedByLayers("web", "runtime", "library", "cli")
                .whereLayer("corpus")
                .mayOnlyAccessLayers("json", "answers", "schema", "core")
                .whereLayer("json")
                .mayOnlyAccessLayers("answers", "schema", "core")
                .whereLayer("answers")
                .mayOnlyAccessLayers("schema")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("io.nearmatch.core.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("io.nearmatch.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void everyPackageIsSmallAndSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            files.filter(Files::isRegularFile)
                    .collect(Collectors.groupingBy(Path::getParent))
                    .forEach((folder, sources) -> {
                        assertThat(sources).hasSizeLessThanOrEqualTo(22);
                        assertThat(folder.resolve("package-info.java"))
                                .content()
                                .startsWith("/**");
                    });
        }
    }

    @Test
    void onlyTheServiceUsesItsFrameworks() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.nearmatch", "io.nearmatch.web..", "io.nearmatch.runtime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..", "jakarta..", "io.swagger..", "io.micrometer..", "org.slf4j..")
                .check(CLASSES);
    }

    @Test
    void theLibrarysFaceShowsNothingInternal() {
        for (JavaClass type : CLASSES.that(JavaClass.Predicates.resideInAPackage("io.nearmatch.api.."))) {
            Stream.concat(type.getCodeUnits().stream(), type.getFields().stream())
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                    .forEach(shown -> assertThat(shown.getPackageName())
                            .as(type.getName())
                            .matches("java\\..*|io\\.nearmatch\\.api.*"));
        }
    }

    @Test
    void enginesAreStateless() {
        fields().that()
                .areDeclaredInClassesThat()
                .areAssignableTo(Engine.class)
                .should()
                .beFinal()
                .check(CLASSES);
    }
}
