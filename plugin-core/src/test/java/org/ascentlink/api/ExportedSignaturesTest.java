package org.ascentlink.api;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A host hides the other packages, so a module could not use a signature that names one of their types. */
class ExportedSignaturesTest {
    @Test
    void noSignatureShowsAHiddenType() throws Exception {
        URL module = ReleasedApiTest.CORE.resolve("target/classes").toUri().toURL();
        rule(ReleasedApiTest.exportedPackages(module)).check(new ClassFileImporter().importUrl(module));
    }

    @Test
    void everyWayToShowOneIsRecognised() {
        List<String> found = rule(List.of(Leaks.class.getPackageName()))
                .evaluate(new ClassFileImporter().importClasses(Leaks.class))
                .getFailureReport()
                .getDetails();
        assertThat(found)
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrder("Leaks", "field", "result", "parameter", "bound", "thrown");
    }

    private static ArchRule rule(List<String> exported) {
        return classes()
                .that(describe("are exported", (JavaClass type) -> isIn(exported, type)))
                .and()
                .areNotAnnotatedWith(Deprecated.class)
                .should(new ArchCondition<>("show only exported types") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        report(type, type.getSimpleName(), declaration(type), events);
                        type.getMembers().stream()
                                .filter(ExportedSignaturesTest::isOffered)
                                .forEach(member -> report(type, member.getName(), signature(member), events));
                    }

                    private void report(JavaClass owner, String name, Stream<JavaClass> shown, ConditionEvents events) {
                        shown.map(JavaClass::getBaseComponentType)
                                .filter(type -> !isIn(exported, type) && !isShared(type))
                                .map(type -> name + " in " + owner.getName() + " shows " + type.getName())
                                .forEach(line -> events.add(SimpleConditionEvent.violated(owner, line)));
                    }
                });
    }

    private static boolean isIn(List<String> exported, JavaClass type) {
        return exported.contains(type.getPackageName()) && ReleasedApiTest.isVisible(type.reflect());
    }

    /** The JDK's, and those that orekit-lib exports. */
    private static boolean isShared(JavaClass type) {
        return type.isPrimitive() || type.getName().matches("(java|org\\.orekit|org\\.hipparchus)\\..*");
    }

    private static boolean isOffered(JavaMember member) {
        return Stream.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED).anyMatch(member.getModifiers()::contains)
                && !member.isAnnotatedWith(Deprecated.class);
    }

    private static Stream<JavaClass> declaration(JavaClass type) {
        return Stream.of(
                        type.getSuperclass().stream(), type.getInterfaces().stream(), type.getTypeParameters().stream())
                .<JavaType>flatMap(types -> types)
                .flatMap(each -> each.getAllInvolvedRawTypes().stream());
    }

    private static Stream<JavaClass> signature(JavaMember member) {
        return Stream.concat(
                member.getAllInvolvedRawTypes().stream(),
                member instanceof JavaCodeUnit code ? code.getExceptionTypes().stream() : Stream.empty());
    }
}
