package org.kbc.model.bert;

import ai.djl.engine.EngineException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.kbc.common.KbcException;

/** Loads DJL's native libraries from the bundled jars alone, and explains in one line when that fails. */
public final class Natives {
  /** On Linux. NativesTest holds both to the bundled libraries. */
  static final String ONNX_NEEDS = "glibc 2.27 with GLIBCXX 3.4.22";
  static final String PYTORCH_NEEDS = "glibc 2.29 (on ARM64 2.32) with GLIBCXX 3.4.26";

  private static final Pattern OLD_OR_OTHER_LIBC = Pattern.compile("GLIBC|CXXABI|libstdc\\+\\+|ld-linux");
  private static final Set<String> SUPPORTED =
      Set.of("linux x86_64", "linux aarch64", "mac aarch64", "windows x86_64");

  private static final Map<String, String> SETTINGS = Map.of(
      // DJL otherwise downloads natives and reports its use.
      "ai.djl.offline", "true",
      "OPT_OUT_TRACKING", "true",
      // Where it sees a graphics card, it otherwise looks for a CUDA build.
      "PYTORCH_FLAVOR", "cpu",
      "RUST_FLAVOR", "cpu",
      // PyTorch otherwise compiles each kernel anew for each shape of batch.
      "ai.djl.pytorch.graph_optimizer", "false",
      // ONNX Runtime otherwise starts PyTorch beside itself.
      "ai.djl.onnx.disable_alternative", "true");

  private Natives() { }

  /** Runs a loader that needs native code; {@code what} names it in messages. */
  public static <T> T load(String what, Supplier<T> loader) {
    requireSupported(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    SETTINGS.forEach(System.getProperties()::putIfAbsent);
    // PyTorch takes one batch at a time, on threads of its own that it counts once, as it starts.
    Workers.count().ifPresent(count -> System.getProperties().putIfAbsent("ai.djl.pytorch.num_threads", "" + count));
    try {
      return loader.get();
    } catch (LinkageError | EngineException e) {
      String cause = rootCause(e);
      throw new KbcException("cannot load the native library of " + what + " (" + cause + "); "
          + advice(System.getProperty("os.name", ""), cause), e);
    }
  }

  static String advice(String system, String cause) {
    if (system.startsWith("Linux") && OLD_OR_OTHER_LIBC.matcher(cause).find()) {
      return "this system's C or C++ library is too old or absent: the default engine needs " + ONNX_NEEDS
          + ", and PyTorch " + PYTORCH_NEEDS + "; Alpine's musl will not do";
    }
    String folders = "libraries are unpacked in Java's temporary folder (the property java.io.tmpdir) and in ~/.djl.ai"
        + " (the variable DJL_CACHE_DIR), which must be writable and let programs run; check too that KBC was built"
        + " on this platform";
    return system.startsWith("Windows")
        ? "install the latest Visual C++ runtime and a current JDK; " + folders : folders;
  }

  /** Runs native code that has loaded. Its failure says nothing of the input, so it must end the run. */
  public static <T> T run(Supplier<T> engine) {
    try {
      return engine.get();
    } catch (EngineException e) {
      throw new KbcException("the model's engine failed (" + rootCause(e) + "); nothing was stored for the page in"
          + " hand, so try again, with more free memory if it is short", e);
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
