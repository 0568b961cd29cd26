package hvstudio;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "source", "phonology", "voice", "prosody", "reading", "notation", "synth", "audio", "files", "cli", "ui");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static void forbid(String layer, List<String> others) {
        noClasses()
                .that()
                .resideInAPackage("hvstudio." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        others.stream().map(other -> "hvstudio." + other + "..").toArray(String[]::new))
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
        }
    }

    @Test
    void theScoreIsAllThatSoundKnowsOfText() {
        forbid("synth", List.of("notation", "reading"));
        forbid("audio", List.of("notation", "reading"));
    }

    @Test
    void theWindowDoesNotUseTheCommandLine() {
        forbid("ui", List.of("cli"));
    }

    @Test
    void aNotationIsNamedOnlyInTheListOfThem() {
        noClasses()
                .that()
                .resideOutsideOfPackage("hvstudio.notation.*..")
                .and()
                .doNotHaveSimpleName("Notations")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("hvstudio.notation.*..")
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("hvstudio.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxmisc..", "org.controlsfx..")
                .check(CLASSES);
    }

    @Test
    void onlyReadingKnowsKuromoji() {
        noClasses()
                .that()
                .resideOutsideOfPackage("hvstudio.reading..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.atilika..")
                .check(CLASSES);
    }
}
