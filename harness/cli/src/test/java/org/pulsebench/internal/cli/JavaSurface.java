package org.pulsebench.internal.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code outside the project can compile against, as one promise a line. */
final class JavaSurface {
  private static final Pattern PUBLIC_SOURCE =
      Pattern.compile(".*/src/main/java/(org/pulsebench/(?!.*internal/)[\\w/]+)\\.java");

  private JavaSurface() {}

  /** Of the classes outside {@code internal} that a checkout has the sources of. */
  static SortedSet<String> of(Path checkout) throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String module : List.of("harness", "adapters", "reports", "rig-sim")) {
      for (Path file : sources(checkout.resolve(module))) {
        Matcher name = PUBLIC_SOURCE.matcher(file.toString().replace(File.separatorChar, '/'));
        if (name.matches()) {
          lines.addAll(of(Class.forName(name.group(1).replace('/', '.'))));
        }
      }
    }
    return lines;
  }

  static List<String> of(Class<?> type) {
    if (!visible(type.getModifiers())) {
      return List.of();
    }
    List<String> promises = new ArrayList<>();
    promises.add("is " + access(type.getModifiers()) + kind(type) + bounds(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> promises.add("extends " + parent.getTypeName()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      // One line, so that a further abstract method breaks it too.
      promises.add("can be extended by writing " + abstractMethods(type));
    }
    for (Field field : type.getFields()) {
      promises.add(
          access(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (visible(constructor.getModifiers())) {
        promises.add(access(constructor.getModifiers()) + "new" + parameters(constructor));
      }
    }
    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> visible(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> method.getDeclaringClass().getName().startsWith("org.pulsebench."))
        .filter(method -> !method.getName().matches("equals|hashCode|toString"))
        .forEach(
            method ->
                promises.add(
                    access(method.getModifiers())
                        + method.getGenericReturnType().getTypeName()
                        + " "
                        + method.getName()
                        + parameters(method)));
    return Stream.concat(
            promises.stream().map(promise -> shortened(type.getName() + ": " + promise)),
            Stream.of(type.getDeclaredClasses()).flatMap(nested -> of(nested).stream()))
        .toList();
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> method.getDefaultValue() == null)
        .map(Method::getName)
        .sorted()
        .toList();
  }

  private static String parameters(Executable code) {
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (code.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(code.getExceptionTypes()));
  }

  private static String bounds(Class<?> type) {
    return Stream.of(type.getTypeParameters())
        .map(variable -> " <" + variable + " extends " + names(variable.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum() ? "abstract class" : "class";
  }

  private static String access(int modifiers) {
    return (Modifier.isProtected(modifiers) ? "protected " : "")
        + (Modifier.isStatic(modifiers) ? "static " : "");
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.pulsebench\\.|java\\.(lang|util)\\.", "");
  }
}
