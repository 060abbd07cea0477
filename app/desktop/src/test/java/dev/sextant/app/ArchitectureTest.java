package dev.sextant.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses SEXTANT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/dev/sextant/peers/") && !location.contains("-tests.jar"))
            .importPackages("dev.sextant");

    @Test
    void arrowsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("main")
                .definedBy("dev.sextant.app")
                .layer("desktop")
                .definedBy("dev.sextant.app.desktop..")
                .layer("cli")
                .definedBy("dev.sextant.app.cli..")
                .layer("run")
                .definedBy(
                        "dev.sextant.app.run..",
                        "dev.sextant.app.testing..",
                        "dev.sextant.app.storage..",
                        "dev.sextant.app.results..",
                        "dev.sextant.app.codegen..")
                .layer("project")
                .definedBy("dev.sextant.app.project..")
                .layer("mock")
                .definedBy("dev.sextant.mock..")
                .layer("codegen")
                .definedBy("dev.sextant.codegen..")
                .layer("client")
                .definedBy("dev.sextant.client..")
                .layer("assist")
                .definedBy("dev.sextant.assist..")
                .layer("core")
                .definedBy("dev.sextant.core..")
                .whereLayer("desktop")
                .mayOnlyAccessLayers("run", "project", "mock", "codegen", "client", "assist", "core")
                .whereLayer("cli")
                .mayOnlyAccessLayers("run", "project", "mock", "codegen", "client", "assist", "core")
                .whereLayer("run")
                .mayOnlyAccessLayers("project", "mock", "codegen", "client", "assist", "core")
                .whereLayer("project")
                .mayOnlyAccessLayers("client", "assist", "core")
                .whereLayer("mock")
                .mayOnlyAccessLayers("client", "core")
                .whereLayer("codegen")
                .mayOnlyAccessLayers("core")
                .whereLayer("client")
                .mayOnlyAccessLayers("core")
                .whereLayer("assist")
                .mayOnlyAccessLayers("core")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .check(SEXTANT);
    }

    @Test
    void theWindowsFeaturesStandOnStateAndPlatformAndNotOnOneAnother() {
        String desktop = "dev.sextant.app.desktop";
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage(desktop + ".."))
                .layer("main window")
                .definedBy(desktop)
                .layer("state")
                .definedBy(desktop + ".state..")
                .layer("platform")
                .definedBy(desktop + ".platform..")
                .whereLayer("state")
                .mayOnlyAccessLayers("platform")
                .whereLayer("platform")
                .mayNotAccessAnyLayer();
        for (String group : List.of("authoring", "schema", "results", "project", "settings", "statusbar")) {
            layers = layers.layer(group)
                    .definedBy(desktop + "." + group + "..")
                    .whereLayer(group)
                    .mayOnlyAccessLayers("state", "platform");
        }
        layers.check(SEXTANT);
    }

    @Test
    void noTwoClassesOfTheApplicationShareAName() {
        assertThat(SEXTANT.stream()
                        .filter(type -> type.getPackageName().startsWith("dev.sextant.app") && type.isTopLevelClass())
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void coreAndAssistNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("dev.sextant.core..", "dev.sextant.assist..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.sextant..", "java..", "org.jspecify..")
                .check(SEXTANT);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., dev.sextant.app.desktop..",
        "org.fxmisc.., dev.sextant.app.desktop..",
        "picocli.., dev.sextant.app.cli..",
        "org.snakeyaml.., dev.sextant.app.project.yaml..",
        "org.mozilla.., dev.sextant.app.run.scripts..",
        "de.siegmar.., dev.sextant.app.testing..",
        "org.sqlite.., dev.sextant.app.storage.database..",
        "java.sql.., dev.sextant.app.storage.database..",
        "com.github.javakeyring.., dev.sextant.app.storage..",
        "org.eclipse.elk.., dev.sextant.app.desktop.schema.map.layout..",
        "org.eclipse.jetty.., dev.sextant.mock.server..",
        "net.datafaker.., dev.sextant.mock.generated..",
        "okhttp3.., dev.sextant.client..",
        "org.java_websocket.., dev.sextant.client.internal.socket..",
        "org.bouncycastle.., dev.sextant.client.internal.net..",
        "software.amazon.., dev.sextant.client.internal.auth..",
        "com.palantir.javapoet.., dev.sextant.codegen..",
        "com.fasterxml.jackson.databind.., dev.sextant.client.typed..",
        "com.fasterxml.., dev.sextant.client.."
    })
    void aLibraryIsKnownInOnePlace(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SEXTANT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "assist", "client", "mock"})
    void internalPackagesStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sextant." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.sextant." + module + "..internal..")
                .check(SEXTANT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.sextant.(**)").should().beFreeOfCycles().check(SEXTANT);
    }
}
