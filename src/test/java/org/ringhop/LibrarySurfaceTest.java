package org.ringhop;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Internal;

/** Keeps the promise that a program written against a release goes on working. */
class LibrarySurfaceTest {
    private static final Path PROMISED = Path.of("src/test/resources/org/ringhop/library-surface.txt");

    private static final List<Class<?>> ALL = new ClassFileImporter()
            .importUrl(Body.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                    .filter(type -> type.getPackageName().startsWith("org.ringhop."))
                    .<Class<?>>map(JavaClass::reflect)
                    .toList();

    private static boolean isOffered(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isOffered(Member member) {
        return Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !((AnnotatedElement) member).isAnnotationPresent(Internal.class)
                && !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName());
    }

    /** Returns a line for each type that is offered, and one for each of its members. */
    private static Set<String> surface() {
        Set<String> lines = new TreeSet<>();
        for (Class<?> type : ALL.stream().filter(LibrarySurfaceTest::isOffered).toList()) {
            String name = type.getName().substring("org.ringhop.".length());
            lines.add(name);
            Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .<Member>flatMap(Arrays::stream)
                    .filter(LibrarySurfaceTest::isOffered)
                    .forEach(member -> lines.add(name + " " + signature(member)));
        }
        return lines;
    }

    private static String signature(Member member) {
        String lead = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return lead + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        String parameters = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? lead + method.getName() + parameters + ": "
                        + method.getGenericReturnType().getTypeName()
                : "new" + parameters;
    }

    @Test
    void theSurfaceIsTheOneOnRecord() throws IOException {
        List<String> now = surface().stream()
                .map(line -> line.replaceAll("(?<=[ (<])([a-z0-9]+\\.)+", ""))
                .toList();
        Path found = Files.write(Path.of("target/library-surface.txt"), now);
        List<String> promised = Files.readAllLines(PROMISED);
        assertThat(promised.stream().filter(line -> !now.contains(line)))
                .as("promised, and now gone")
                .isEmpty();
        assertThat(now.stream().filter(line -> !promised.contains(line)))
                .as("newly public: hide these, mark them @Internal, or copy %s to %s", found, PROMISED)
                .isEmpty();
    }

    @Test
    void whatIsOfferedNeedsNothingThatIsNot() {
        Set<String> hidden = ALL.stream()
                .filter(type -> !isOffered(type))
                .map(Class::getName)
                .collect(Collectors.toSet());
        Pattern own = Pattern.compile("org\\.ringhop\\.[\\w.$]+");
        assertThat(surface().stream()
                        .filter(line -> own.matcher(line).results().anyMatch(type -> hidden.contains(type.group()))))
                .isEmpty();
    }
}
