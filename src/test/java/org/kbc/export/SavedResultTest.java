package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

class SavedResultTest {
  private static final Title LAMP = Title.of("Oil lamp");
  private static final Title WICK = Title.of("Mèche");
  private static final Settings SETTINGS = new Settings(new AnalysisSettings(Method.PAPER, 3, 0.25), 4, false, true, 99,
      List.of(WICK), Map.of(WICK, 0.125),
      List.of(new EdgeOverride(LAMP, WICK, Role.MATERIAL), new EdgeOverride(WICK, LAMP, null)), false,
      List.of(new ShareOverride(LAMP, WICK, 0.1)), List.of(new KindOverride(WICK, Kind.NATURAL)));
  private static final Result RESULT = new Result(LAMP.text(), true, SETTINGS,
      new Provenance("1", "https://wiki.example", false, "m", "e", "r", "id", Route.MIXED, "2015-01-01T00:00:00Z"),
      List.of(new Node(LAMP.text(), 0, 2, 1, null, Node.Status.OK, Node.Aspect.COMPONENT, "", 7, "", List.of())),
      List.of(), List.of(), List.of(
          new RecordedPage(WICK, RecordedPage.Status.READ, LAMP, "Wick", 7, "2014-02-03T04:05:06Z", ""),
          new RecordedPage(LAMP, RecordedPage.Status.FAILED, LAMP, "", 0, "", "timed out")));

  @TempDir
  private Path folder;

  @Test
  void everySettingComesBack() throws IOException, ReflectiveOperationException {
    for (RecordComponent setting : Settings.class.getRecordComponents()) {
      assertThat(setting.getAccessor().invoke(SETTINGS)).as("%s is put to the test", setting.getName())
          .isNotEqualTo(setting.getAccessor().invoke(Settings.DEFAULT));
    }

    assertThat(read(Format.JSON.render(RESULT), UTF_8)).isEqualTo(new SavedResult(LAMP, 2, SETTINGS,
        RESULT.provenance(), List.of(new SavedResult.SavedNode(LAMP.text(), 2, 1, Node.Status.OK)), RESULT.pages()));
  }

  @Test
  void aFileThatAnEditorSavedAgainReadsTheSame() throws IOException {
    String json = Format.JSON.render(RESULT);
    String resaved = Normalizer.normalize(json, Normalizer.Form.NFD).replace("Oil lamp", "Oil\u00A0lamp");

    assertThat(read(resaved.replace("\n", "\r\n"), StandardCharsets.UTF_16)).isEqualTo(read(json, UTF_8));
  }

  private SavedResult read(String json, Charset charset) throws IOException {
    return SavedResult.read(Files.writeString(folder.resolve("result.json"), json, charset));
  }
}
