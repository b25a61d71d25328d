package org.kbc.model.bert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Reads which versions of the system's libraries each bundled one asks for, so that an upgrade cannot raise them. */
class GlibcFloorTest {
  private static final Pattern LINUX_LIBRARY =
      Pattern.compile("(?i).*linux[-/](x86[-_]64|x64|amd64|aarch64|arm64)/.*\\.so(\\.\\d+)*");
  private static final Pattern VERSION = Pattern.compile("GLIBC_2\\.(\\d+)|GLIBCXX_3\\.4\\.(\\d+)");
  private static final int CHUNK_BYTES = 1 << 20;
  private static final int LONGEST_NAME = 32;

  /** The last numbers of GLIBC_2.x and GLIBCXX_3.4.x. */
  private record Floor(int glibc, int glibcxx) {
    static final Floor NONE = new Floor(0, 0);

    Floor and(Floor other) {
      return new Floor(Math.max(glibc, other.glibc), Math.max(glibcxx, other.glibcxx));
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "needs PyTorch's natives for x86-64 Linux")
  void theManualAndTheAdviceStateWhatTheLibrariesNeed() throws IOException {
    Map<String, Floor> floors = new TreeMap<>();
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (jar.endsWith(".jar") && !jar.contains("jazzer")) {
        addFloors(Path.of(jar), floors);
      }
    }
    Floor rest = floors.get("rest");
    Floor torch = floors.get("torch");

    assertThat(Natives.ONNX_NEEDS).isEqualTo("glibc 2.%d with GLIBCXX 3.4.%d", rest.glibc, rest.glibcxx);
    assertThat(Natives.PYTORCH_NEEDS).isEqualTo("glibc 2.%d (on ARM64 2.%d) with GLIBCXX 3.4.%d",
        torch.glibc, floors.get("torch on ARM").glibc, torch.glibcxx);
    assertThat(Path.of("docs/install.md")).content().contains(Natives.ONNX_NEEDS, Natives.PYTORCH_NEEDS);
  }

  private static void addFloors(Path jar, Map<String, Floor> floors) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> LINUX_LIBRARY.matcher(each.getName()).matches()).toList()) {
        String torch = entry.getName().contains("aarch64") ? "torch on ARM" : "torch";
        try (InputStream library = zip.getInputStream(entry)) {
          floors.merge(jar.getFileName().toString().startsWith("pytorch") ? torch : "rest", of(library), Floor::and);
        }
      }
    }
  }

  /** A library names each version that it needs in its table of strings. */
  private static Floor of(InputStream library) throws IOException {
    Floor floor = Floor.NONE;
    String text = "";
    for (byte[] chunk = library.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = library.readNBytes(CHUNK_BYTES)) {
      text = text.substring(Math.max(0, text.length() - LONGEST_NAME)) + new String(chunk, ISO_8859_1);
      for (Matcher name = VERSION.matcher(text.contains("GLIBC") ? text : ""); name.find(); ) {
        floor = floor.and(name.group(1) != null
            ? new Floor(Integer.parseInt(name.group(1)), 0) : new Floor(0, Integer.parseInt(name.group(2))));
      }
    }
    return floor;
  }
}
