package org.kbc.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the cache lies unless the user names a folder. */
final class CacheLocation {
  private CacheLocation() { }

  /** The folder in the property {@code kbc.cache}, or else one in the platform's place for a user's caches. */
  static Path of(Function<String, @Nullable String> property, Function<String, @Nullable String> environment) {
    Path home = Path.of(given(property, "user.home").orElse("."));
    String system = given(property, "os.name").orElse("");
    return given(property, "kbc.cache").map(Path::of).orElseGet(() -> {
      if (system.startsWith("Windows")) {
        return given(environment, "LOCALAPPDATA").map(Path::of).orElse(home.resolve("AppData/Local")).resolve("kbc");
      }
      // The XDG Base Directory Specification says to ignore a relative path.
      return given(environment, "XDG_CACHE_HOME").map(Path::of).filter(Path::isAbsolute)
          .orElse(home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache")).resolve("kbc");
    });
  }

  private static Optional<String> given(Function<String, @Nullable String> settings, String name) {
    return Optional.ofNullable(settings.apply(name)).filter(value -> !value.isBlank());
  }
}
