package mipc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the shape that docs/architecture.md describes. The order of the packages is read from its tables. */
class ArchitectureTest {
    private static final int MOST_FILES = 20;
    private static final Path MAIN = Path.of("compiler/src/main/java/mipc");
    private static final Path TESTS = Path.of("compiler/src/test/java/mipc");
    private static final List<String> PARTS =
            List.of("base", "matrix", "language", "formats", "solving", "pipeline", "routing", "tools", "cli", "api");
    private static final List<String> ORDER = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|.*\\| `[A-Z]\\w+` \\|$")
            .matcher(Tools.read(Path.of("docs/architecture.md")))
            .results()
            .map(row -> row.group(1))
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("mipc");

    static List<String> packages() {
        return ORDER;
    }

    private static String[] qualified(List<String> names) {
        return names.stream().map(name -> "mipc." + name).toArray(String[]::new);
    }

    private static void forbid(List<String> users, List<String> used) {
        noClasses()
                .that()
                .resideInAnyPackage(qualified(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(qualified(used))
                .check(CLASSES);
    }

    private static List<String> files(Path root, String name) {
        return Tools.names(root.resolve(name.replace('.', '/'))).stream()
                .filter(file -> file.endsWith(".java"))
                .toList();
    }

    @Test
    void eachPackageIsListedAndDependsOnlyOnThoseBeforeIt() {
        assertEquals(
                Set.of(qualified(ORDER)),
                CLASSES.stream()
                        .filter(type -> !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getPackageName)
                        .collect(Collectors.toSet()));
        List<String> order = List.of(qualified(ORDER));
        assertEquals(
                List.of(),
                CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> order.indexOf(use.getTargetClass()
                                        .getBaseComponentType()
                                        .getPackageName())
                                > order.indexOf(use.getOriginClass().getPackageName()))
                        .map(Dependency::getDescription)
                        .toList());
    }

    @Test
    void tenPartsFollowEachOtherAndTheTestsMirrorThem() {
        // With each part's packages in one run of the order, a part can import only earlier parts.
        List<String> runs = new ArrayList<>();
        for (String name : ORDER) {
            String part = name.split("\\.")[0];
            if (runs.isEmpty() || !runs.get(runs.size() - 1).equals(part)) {
                runs.add(part);
            }
        }
        assertEquals(PARTS, runs);
        assertEquals(Set.copyOf(PARTS), Set.copyOf(Tools.names(MAIN)));
        Set<String> mirrored = new HashSet<>(PARTS);
        mirrored.addAll(List.of(
                "testing",
                "ArchitectureTest.java",
                "ManualTest.java",
                "ShippingIT.java",
                "CloneIT.java",
                "PythonIT.java",
                "ExamplesIT.java"));
        assertEquals(mirrored, Set.copyOf(Tools.names(TESTS)));
    }

    @Test
    void theMatrixIsTheWaistBetweenTheLanguageAndTheSolvers() {
        forbid(List.of("formats..", "solving.."), List.of("language.."));
    }

    @Test
    void noTwoTypesShareAName() {
        Map<String, List<String>> byName = CLASSES.stream()
                .filter(type ->
                        !type.getSimpleName().isEmpty() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertEquals(
                List.of(),
                byName.values().stream().filter(types -> types.size() > 1).toList());
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageIsSmallAndIntroducesItselfAndHasTests(String name) {
        List<String> files = files(MAIN, name);
        assertTrue(files.size() <= MOST_FILES, files.toString());
        String info = Tools.read(MAIN.resolve(name.replace('.', '/')).resolve("package-info.java"));
        Matcher first = Pattern.compile(
                        "(?s)<p>In: .+<p>Out: .+<p>Read \\{@link mipc\\." + name + "\\.(\\w+)} first.*@NullMarked")
                .matcher(info);
        assertTrue(first.find() && files.contains(first.group(1) + ".java"), info);
        assertTrue(
                Pattern.compile("(?m)^\\| `" + name + "` \\|.*`" + first.group(1) + "` \\|$")
                        .matcher(Tools.read(Path.of("docs/architecture.md")))
                        .find(),
                first.group(1));
        assertTrue(files(TESTS, name).stream().anyMatch(file -> file.endsWith("Test.java")));
    }
}
