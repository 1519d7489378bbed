package org.surgecast.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.surgecast");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void modulesShareNoInternalsButThePlumbing() {
        DescribedPredicate<JavaClass> hidden = JavaClass.Predicates.resideInAPackage("org.surgecast..internal..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(
                        "org.surgecast.internal..",
                        "org.surgecast.survival.internal.stored",
                        "org.surgecast.panel.internal",
                        "org.surgecast.detection.internal"));
        List<JavaClass> internals = PRODUCT.stream().filter(hidden).toList();

        assertThat(PRODUCT.containPackage("org.surgecast.spark")).isTrue();
        assertThat(internals).isNotEmpty();
        assertThat(internals.stream()
                        .flatMap(internal -> internal.getDirectDependenciesToSelf().stream())
                        .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    /** The jar or the folder that holds the class. */
    private static String moduleOf(JavaClass type) {
        String place = type.getSource().orElseThrow().getUri().toString();
        return place.substring(0, place.lastIndexOf("org/surgecast/"));
    }

    @Test
    void onlyTheOuterModulesTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.surgecast.io..",
                        "org.surgecast.cli..",
                        "org.surgecast.internal.command",
                        "org.surgecast.spark..",
                        "org.surgecast.examples..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(RandomAccess)?File.*")
                .check(PRODUCT);
    }
}
