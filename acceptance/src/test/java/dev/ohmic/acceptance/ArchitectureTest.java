package dev.ohmic.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the modules to their layout. It lives here, as only this module has all the others on its class path. */
class ArchitectureTest {
    /** A module may use those listed for it, and whatever they may use. */
    private static final Map<String, List<String>> IMPORTS = Map.of(
            "graph", List.of(),
            "solvers", List.of("graph"),
            "leverage", List.of("graph"),
            "sparsify", List.of("solvers", "leverage"),
            "analytics", List.of("solvers"),
            "datasets", List.of("graph"),
            "testkit", List.of(),
            "lab", List.of("sparsify", "analytics"),
            "spark", List.of("lab", "datasets"),
            "cli", List.of("lab", "datasets"));

    private static final Set<String> PRINTING_AND_EXITING = Set.of(
            "java.lang.System.out",
            "java.lang.System.err",
            "java.lang.System.exit",
            "java.lang.Runtime.exit",
            "java.lang.Runtime.halt",
            "java.io.FileDescriptor.out",
            "java.io.FileDescriptor.err");

    /** The solver runs on this package, so it is built with {@code solvers}. Its name is part of the public API. */
    private static final String PASSES = "dev.ohmic.sparsify.pass.";

    private static final String SHARED_TYPES = "acceptance/shared-internal-types.txt";

    /** The front ends, which alone may print and exit. */
    private static final String[] PROGRAMS = {"dev.ohmic.cli..", "dev.ohmic.spark.submit.."};

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.ohmic");

    static Set<String> modules() {
        return IMPORTS.keySet();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseBelowIt(String module) {
        usesOnly(module, reachableFrom(module)).check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void theRuleOfEachModuleCanFail(String module) {
        assertTrue(usesOnly(module, Set.of()).evaluate(PRODUCT).hasViolation(), "no class of it is seen");
        assertEquals(
                !IMPORTS.get(module).isEmpty(),
                usesOnly(module, Set.of(module)).evaluate(PRODUCT).hasViolation());
    }

    @Test
    void everyModuleOfTheBuildHasARule() throws IOException {
        Set<String> built = Pattern.compile("<module>(\\w+)")
                .matcher(Files.readString(Checkout.ROOT.resolve("pom.xml")))
                .results()
                .map(match -> match.group(1))
                .filter(module -> !Set.of("bom", "benchmarks", "acceptance").contains(module))
                .collect(Collectors.toSet());
        assertEquals(modules(), built);
        classes().should().resideInAnyPackage(packages(modules())).check(PRODUCT);
    }

    /** A program that depends on ohmic-spark gets neither the lab nor the readers of files, which are optional there. */
    @Test
    void ofSparkOnlyTheCommandUsesTheLab() {
        usesOnly("spark", Set.of("spark", "sparsify", "solvers", "leverage", "graph"))
                .check(PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage("dev.ohmic.spark.submit..")));
    }

    /** Both ways, so that the list shrinks when a type is no longer shared. */
    @Test
    void modulesShareOnlyTheInternalTypesOnTheList() throws IOException {
        Set<String> allowed = Files.readAllLines(Checkout.ROOT.resolve(SHARED_TYPES)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> shared = sharedInternalTypes();
        assertEquals(Set.of(), without(shared, allowed), "use a public type, or add these to " + SHARED_TYPES);
        assertEquals(Set.of(), without(allowed, shared), "remove these from " + SHARED_TYPES);
    }

    @Test
    void theManualNamesEveryPublicType() throws IOException {
        StringBuilder manual = new StringBuilder(Files.readString(Checkout.ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        Set<String> words = new HashSet<>(List.of(manual.toString().split("\\W+", -1)));
        Set<String> unnamed = PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackages(PROGRAMS)).stream()
                .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getName().contains(".internal.") && !words.contains(type.getSimpleName()))
                .map(JavaClass::getName)
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(Set.of(), unnamed, "hide these, or show them in the manual");
    }

    @Test
    void noLibraryPrintsOrExits() {
        printsNothingOutside(PROGRAMS).check(PRODUCT);
        for (String program : PROGRAMS) {
            assertTrue(printsNothingOutside(program).evaluate(PRODUCT).hasViolation(), "the other program prints");
        }
        assertFalse(reachableFrom("cli").contains("testkit"));
    }

    /** The types of an {@code internal} package that another module uses. A nested type counts as its outermost one. */
    private static Set<String> sharedInternalTypes() {
        return PRODUCT.stream()
                .flatMap(user -> user.getDirectDependenciesFromSelf().stream()
                        .map(use -> use.getTargetClass().getBaseComponentType().getName())
                        .filter(used -> used.startsWith("dev.ohmic.")
                                && used.contains(".internal.")
                                && !moduleOf(used).equals(moduleOf(user.getName()))))
                .map(name -> name.substring("dev.ohmic.".length()).replaceFirst("\\$.*", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String moduleOf(String className) {
        return className.startsWith(PASSES) ? "solvers" : className.split("\\.", -1)[2];
    }

    private static Set<String> without(Set<String> all, Set<String> some) {
        Set<String> rest = new TreeSet<>(all);
        rest.removeAll(some);
        return rest;
    }

    private static ArchRule printsNothingOutside(String... packages) {
        return noClasses().that().resideOutsideOfPackages(packages).should().accessTargetWhere(printsOrExits());
    }

    private static ArchRule usesOnly(String module, Set<String> allowed) {
        Set<String> forbidden = new HashSet<>(modules());
        forbidden.removeAll(allowed);
        return noClasses().that(inModules(Set.of(module))).should().dependOnClassesThat(inModules(forbidden));
    }

    private static DescribedPredicate<JavaClass> inModules(Set<String> modules) {
        return DescribedPredicate.describe("are in " + modules, type -> {
            String name = type.getBaseComponentType().getName();
            return name.startsWith("dev.ohmic.") && modules.contains(moduleOf(name));
        });
    }

    private static DescribedPredicate<JavaAccess<?>> printsOrExits() {
        return DescribedPredicate.describe(
                "it prints or exits",
                access -> PRINTING_AND_EXITING.contains(access.getTargetOwner().getName() + "." + access.getName())
                        || access.getTarget().getFullName().endsWith(".printStackTrace()"));
    }

    private static Set<String> reachableFrom(String module) {
        Set<String> reached = new HashSet<>(Set.of(module));
        IMPORTS.get(module).forEach(imported -> reached.addAll(reachableFrom(imported)));
        return reached;
    }

    private static String[] packages(Collection<String> modules) {
        return modules.stream().map(module -> "dev.ohmic." + module + "..").toArray(String[]::new);
    }
}
