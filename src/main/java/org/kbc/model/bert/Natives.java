package org.kbc.model.bert;

import ai.djl.engine.EngineException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.kbc.common.KbcException;

/** Loads DJL's native libraries from the bundled jars alone, and explains in one line when that fails. */
public final class Natives {
  private static final Set<String> SUPPORTED =
      Set.of("linux x86_64", "linux aarch64", "mac aarch64", "windows x86_64");

  private static final Map<String, String> SETTINGS = Map.of(
      // DJL otherwise downloads natives and reports its use.
      "ai.djl.offline", "true",
      "OPT_OUT_TRACKING", "true",
      // Where it sees a graphics card, it otherwise looks for a CUDA build.
      "PYTORCH_FLAVOR", "cpu",
      "RUST_FLAVOR", "cpu",
      // ONNX Runtime otherwise starts PyTorch beside itself.
      "ai.djl.onnx.disable_alternative", "true");

  private Natives() { }

  /** Runs a loader that needs native code; {@code what} names it in messages. */
  public static <T> T load(String what, Supplier<T> loader) {
    requireSupported(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    SETTINGS.forEach(System.getProperties()::putIfAbsent);
    try {
      return loader.get();
    } catch (LinkageError | EngineException e) {
      throw new KbcException("cannot load the native library of " + what + " (" + rootCause(e) + "); build KBC on "
          + "this platform, set DJL_CACHE_DIR to a writable folder, and on Windows install the Visual C++ runtime", e);
    }
  }

  static void requireSupported(String system, String processor) {
    String family = system.toLowerCase(Locale.ROOT).split(" ", 2)[0];
    if (!SUPPORTED.contains(family + " " + processor.replace("amd64", "x86_64"))) {
      throw new KbcException("unsupported platform " + system + " " + processor
          + ": the model runs on Linux (x86-64, ARM64), macOS (Apple silicon) and Windows (x86-64)");
    }
  }

  private static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()).lines().findFirst().orElse("") : rootCause(cause);
  }
}
