package org.ascentlink.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What japicmp lets through: which packages a host exports, a record's components, the order of an enum's constants,
 * and whether others may extend a type.
 */
class ReleasedApiTest {
    static final Path CORE = Path.of(System.getProperty("ascentlink.root"), "plugin-core");

    @Test
    void everyReleasedShapeStands() throws Exception {
        List<String> today = shapes(CORE.resolve("target/classes").toUri().toURL());
        assertThat(shapes(URI.create("jar:" + CORE.resolve("api/released.jar").toUri() + "!/")
                        .toURL()))
                .contains("enum org.ascentlink.link.Direction UP DOWN")
                .filteredOn(released -> today.stream().noneMatch(shape -> keeps(shape, released)))
                .as("released, but gone or changed; see \"What is promised\" in docs/modules.md")
                .isEmpty();
    }

    private static boolean keeps(String shape, String released) {
        return shape.equals(released) || (released.startsWith("enum ") && shape.startsWith(released + " "));
    }

    private static List<String> shapes(URL module) throws Exception {
        List<URL> path = new ArrayList<>(List.of(module));
        for (String library : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(new File(library).toURI().toURL());
        }
        List<String> packages = exportedPackages(module);
        List<String> shapes = new ArrayList<>();
        packages.forEach(name -> shapes.add("package " + name));
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (JavaClass found : new ClassFileImporter().importUrl(module)) {
                if (packages.contains(found.getPackageName())) {
                    Class<?> type = loader.loadClass(found.getName());
                    if (isVisible(type)) {
                        shape(type).forEach(shapes::add);
                    }
                }
            }
        }
        return shapes;
    }

    static List<String> exportedPackages(URL module) throws Exception {
        try (InputStream in = URI.create(module + JarFile.MANIFEST_NAME).toURL().openStream()) {
            String list = new Manifest(in).getMainAttributes().getValue("OpenIDE-Module-Public-Packages");
            return Stream.of(list.split(",", -1))
                    .map(name -> name.strip().replace(".*", ""))
                    .toList();
        }
    }

    static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> shape(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(Stream.of(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(joining(" ", "enum " + type.getName() + " ", "")));
        }
        if (type.isRecord()) {
            return Stream.of(Stream.of(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                    .collect(joining(", ", "record " + type.getName() + "(", ")")));
        }
        return type.isSealed() || Modifier.isFinal(type.getModifiers())
                ? Stream.empty()
                : Stream.of("non-sealed " + type.getName());
    }
}
