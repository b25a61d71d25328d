package org.kbc.model.bert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.common.KbcException;

class NativesTest {
  @Test
  void turnsALinkErrorIntoOneLineOfAdvice() {
    assertThatThrownBy(() -> Natives.load("PyTorch", () -> {
      throw new UnsatisfiedLinkError("torch_cuda.dll: Can't find dependent libraries\n  at somewhere");
    })).isInstanceOf(KbcException.class).hasMessageContainingAll("torch_cuda.dll", "DJL_CACHE_DIR")
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "Linux|/lib64/libc.so.6: version GLIBC_2.27 not found|glibc 2.27|DJL_CACHE_DIR",
      "Linux|Error loading shared library ld-linux-x86-64.so.2|musl|Visual C++",
      "Linux|failed to map segment from shared object|java.io.tmpdir|glibc",
      "Windows 11|A dynamic link library (DLL) initialization routine failed|Visual C++|glibc"})
  void theAdviceFitsTheCause(String system, String cause, String given, String withheld) {
    assertThat(Natives.advice(system, cause)).contains(given).doesNotContain(withheld);
  }

  @Test
  void loadsOfflineAndForTheCpu() {
    assertThat(Natives.load("nothing", () -> List.of(ai.djl.util.Utils.isOfflineMode(),
        System.getProperty("OPT_OUT_TRACKING"), System.getProperty("PYTORCH_FLAVOR"))))
        .isEqualTo(List.of(true, "true", "cpu"));
  }

  @Test
  void refusesAnIntelMac() {
    assertThatThrownBy(() -> Natives.requireSupported("Mac OS X", "x86_64"))
        .hasMessageStartingWith("unsupported platform Mac OS X x86_64");
  }

  @ParameterizedTest
  @CsvSource({"Linux,amd64", "Linux,aarch64", "Mac OS X,aarch64", "Windows 11,amd64"})
  void acceptsThePlatformsThatHaveNatives(String system, String processor) {
    assertThatCode(() -> Natives.requireSupported(system, processor)).doesNotThrowAnyException();
  }
}
