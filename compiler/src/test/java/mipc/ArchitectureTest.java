package mipc;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "source",
            "support",
            "sets",
            "template",
            "report",
            "matrix",
            "syntax",
            "ir",
            "latex",
            "data",
            "ground",
            "emit",
            "highs",
            "solution",
            "solver",
            "verify",
            "proof",
            "cuts",
            "pipeline",
            "routing",
            "inputs",
            "validate",
            "study",
            "cli",
            "api");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("mipc");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "mipc." + name + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(CLASSES);
        for (int k = 0; k < ORDER.size() - 1; k++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("mipc." + ORDER.get(k) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(k + 1, ORDER.size())))
                    .check(CLASSES);
        }
    }
}
