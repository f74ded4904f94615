package org.pulsebench.internal.executor;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.IoFailure;

/** Adds users' jars to the class path, here and in worker processes. */
public final class PluginJars {
  private PluginJars() {}

  /** A class loader for the given jars and for the jars in the given folders. */
  public static URLClassLoader loader(List<Path> places) {
    List<URL> jars = new ArrayList<>();
    for (Path place : places) {
      List<Path> found =
          Files.isDirectory(place)
              ? Folders.list(place).stream()
                  .filter(file -> file.toString().endsWith(".jar"))
                  .toList()
              : List.of(place);
      if (found.isEmpty()) {
        throw new InputException(place, "holds no plug-in jar");
      }
      found.forEach(jar -> jars.add(checked(jar)));
    }
    return new URLClassLoader(
        jars.toArray(URL[]::new), Thread.currentThread().getContextClassLoader());
  }

  /** This process's class path, with the plug-ins that the current thread sees. */
  public static List<Path> classPath() {
    List<Path> entries = new ArrayList<>();
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .forEach(entry -> entries.add(Path.of(entry).toAbsolutePath()));
    for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader urls) {
        Stream.of(urls.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .forEach(url -> entries.add(Path.of(java.net.URI.create(url.toString()))));
      }
    }
    return entries.stream().distinct().toList();
  }

  private static URL checked(Path jar) {
    try {
      new ZipFile(jar.toFile()).close();
      return jar.toAbsolutePath().toUri().toURL();
    } catch (IOException e) {
      throw new InputException(jar + ": not a plug-in jar: " + IoFailure.reason(e), e);
    }
  }
}
