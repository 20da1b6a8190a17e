package io.nearmatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import io.nearmatch.core.Engine;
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
                .layer("runtime")
                .definedBy("io.nearmatch.runtime..")
                .layer("task")
                .definedBy("io.nearmatch.task..")
                .layer("corpus")
                .definedBy("io.nearmatch.corpus..")
                .layer("json")
                .definedBy("io.nearmatch.json..")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("runtime")
                .mayOnlyBeAccessedByLayers("web")
                .whereLayer("task")
                .mayOnlyBeAccessedByLayers("web", "runtime")
                .whereLayer("corpus")
                .mayOnlyBeAccessedByLayers("web", "runtime", "task")
                .check(CLASSES);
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
    void enginesAreStateless() {
        fields().that()
                .areDeclaredInClassesThat()
                .areAssignableTo(Engine.class)
                .should()
                .beFinal()
                .check(CLASSES);
    }
}
