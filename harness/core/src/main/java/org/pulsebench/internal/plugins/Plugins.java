package org.pulsebench.internal.plugins;

import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.Plugin;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.text.NameSuggestion;

/** The installed plug-ins by name, found through the thread's context class loader. */
public final class Plugins {
  private Plugins() {}

  public static SortedMap<String, DatasetAdapter<?>> adapters() {
    return Plugins.<DatasetAdapter<?>>byName(
        DatasetAdapter.class, found -> (DatasetAdapter<?>) found);
  }

  public static SortedMap<String, RoughMethod<?>> roughMethods() {
    return Plugins.<RoughMethod<?>>byName(RoughMethod.class, found -> (RoughMethod<?>) found);
  }

  public static SortedMap<String, ModelType<?>> models() {
    return Plugins.<ModelType<?>>byName(ModelType.class, found -> (ModelType<?>) found);
  }

  /** The plug-in of a name, or an error that suggests the nearest. */
  public static <P> P named(String kind, String name, Map<String, P> installed) {
    P plugin = installed.get(name);
    if (plugin == null) {
      throw new InputException(
          "unknown " + kind + " '" + name + "'; " + NameSuggestion.hint(name, installed.keySet()));
    }
    return plugin;
  }

  private static <P extends Plugin<?>> SortedMap<String, P> byName(
      Class<?> service, Function<Object, P> cast) {
    return byName(service, cast, plugin -> plugin.name());
  }

  /** The implementations of any service, such as one that another module defines. */
  public static <P> SortedMap<String, P> byName(
      Class<?> service, Function<Object, P> cast, Function<P, String> name) {
    SortedMap<String, P> plugins = new TreeMap<>();
    try {
      for (Object found : ServiceLoader.load(service)) {
        P plugin = cast.apply(found);
        P other = plugins.put(name.apply(plugin), plugin);
        if (other != null) {
          throw new SetupException(
              "two plug-ins are named '"
                  + name.apply(plugin)
                  + "': "
                  + other.getClass().getName()
                  + " and "
                  + plugin.getClass().getName());
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new SetupException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    return plugins;
  }
}
