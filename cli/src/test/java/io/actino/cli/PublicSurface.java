package io.actino.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.actino.api.Contract;
import io.actino.api.Kind;
import io.actino.api.Part;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Table;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.engine.UsualQuantities;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.scores.result.HeatingMeasure;
import io.actino.host.internal.scores.result.Measure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** Everything that a user's program or file can name, as one line for each fact that must stay true. */
final class PublicSurface {
    private final NavigableSet<String> lines = new TreeSet<>();

    private PublicSurface() {}

    static NavigableSet<String> lines() {
        PublicSurface surface = new PublicSurface();
        types().forEach(surface::addType);
        surface.addCommand(RootCommand.whole().getCommandSpec());
        surface.addConfiguration(Installation.onClassPath());
        surface.addVariables();
        surface.addTables();
        types().stream().filter(type -> type.isAnnotationPresent(Kind.class)).forEach(surface::addChecks);
        return surface.lines;
    }

    static List<Class<?>> types() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.actino").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(PublicSurface::isVisible)
                        .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private void addType(Class<?> type) {
        add("type", type.getName(), type.isInterface() ? "interface" : "class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> add("type", type.getName(), "is a", parent.getTypeName()));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                add(
                        "field",
                        type.getName(),
                        field.getName(),
                        field.getGenericType().getTypeName());
            }
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                add("constructor", type.getName(), parameters(constructor));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method)) {
                add(
                        Modifier.isStatic(method.getModifiers()) ? "static" : "method",
                        type.getName(),
                        method.getName() + parameters(method),
                        method.getGenericReturnType().getTypeName());
            }
        }
        if (type.isInterface() && isForPlugins(type)) {
            // One line for them all, so that a further abstract method, which would break plugins, changes it.
            add("abstract", type.getName(), abstractMethods(type));
        }
    }

    private static boolean isForPlugins(Class<?> type) {
        return Stream.of(Part.class, Plugin.class, Contract.class).anyMatch(root -> root.isAssignableFrom(type))
                || (type.getEnclosingClass() != null && isForPlugins(type.getEnclosingClass()));
    }

    private static String abstractMethods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .sorted()
                .toList()
                .toString();
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private void addCommand(CommandSpec command) {
        add("command", command.qualifiedName());
        command.options().stream()
                .flatMap(option -> Stream.of(option.names()))
                .forEach(name -> add("command", command.qualifiedName(), name));
        command.subcommands().values().forEach(inner -> addCommand(inner.getCommandSpec()));
    }

    private void addConfiguration(Installation installation) {
        Stream.of(HostKeys.ofRun(), HostKeys.EXPERIMENT, Atmosphere.keys(Set.of()))
                .flatMap(List::stream)
                .forEach(key -> add("key", key));
        HostKeys.settings().forEach(this::addSetting);
        for (PartInfo part : installation.parts()) {
            for (Region region : part.regions()) {
                add("part", region.key(), part.toString());
            }
            part.settings().forEach(this::addSetting);
        }
        installation.schemes().forEach(scheme -> add("scheme", scheme.region().key(), scheme.name()));
        StandardAtmospheres.names().forEach(name -> add("atmosphere", name));
    }

    private void addSetting(Setting<?> setting) {
        add("key", setting.key());
        setting.choices().forEach(choice -> add("choice", setting.key(), choice));
    }

    /** The variables of input and result files, and the rows of a comparison's summary. */
    private void addVariables() {
        Actino brightness = Actino.configure("output.brightness-temperature = true");
        Stream.concat(UsualQuantities.all(), brightness.model().outputs().stream())
                .forEach(quantity ->
                        add("variable", quantity.name(), quantity.place().name(), quantity.unit()));
        Measure.ALL.forEach(measure -> add("measure", measure.key()));
        HeatingMeasure.ALL.forEach(measure -> add("measure", measure.key()));
    }

    /** A plugin may bring a table with the name and the columns of a classic scheme's. */
    private void addTables() {
        Path root = Path.of(System.getProperty("actino.root"));
        for (String module : List.of("physics", "schemes-sw4", "schemes-sw6", "schemes-lw-m91")) {
            try (Stream<Path> files = Files.walk(root.resolve(module).resolve("src/main/resources"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                    String name = file.getFileName().toString();
                    Table.parse(name, Files.readString(file)).columns().forEach(column -> add("table", name, column));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A quirk names a check. */
    private void addChecks(Class<?> kind) {
        for (Class<? extends Contract<?>> contract :
                kind.getAnnotation(Kind.class).contract()) {
            try {
                Constructor<? extends Contract<?>> constructor = contract.getDeclaredConstructor();
                constructor.setAccessible(true);
                constructor.newInstance().checks().forEach(check -> add("check", kind.getSimpleName(), check.name()));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(contract.getName(), e);
            }
        }
    }

    private void add(String... words) {
        lines.add(String.join(" ", words).replace("java.lang.", "").replace("java.util.", ""));
    }
}
