package org.kbc.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Kind;
import org.kbc.component.Role;

class OverridesFileTest {
  private static final List<EdgeOverride> EXPECTED = List.of(
      new EdgeOverride(Title.of("Café"), Title.of("Groton, Connecticut"), Role.PART),
      new EdgeOverride(Title.of("Paper clip"), Title.of("Wire"), null));

  @TempDir
  Path folder;

  private List<EdgeOverride> read(String text, Charset charset) throws IOException {
    return OverridesFile.read(Files.writeString(folder.resolve("edges.csv"), text, charset)).roles();
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "from,to,role\nCafé,\"Groton, Connecticut\",part\nPaper clip,Wire,none\n",
      "\"from\",\"to\",\"role\"\r\n\"Café\",\"Groton, Connecticut\",\"part\"\r\n\"Paper clip\",\"Wire\",\"none\"",
      "sep=;\nFrom;To;Role\ncafé;Groton, Connecticut;Part\n;;\npaper_clip ; wire ; NONE\n",
      "My corrections\n\nrole\tnote\tto\tfrom\npart\tsure\tGroton, Connecticut\tCafé\nnone\t\tWire\tPaper clip\n",
      "from,to,role\nCafé,\"Groton, Connecticut\",part,,\nfrom,to,role\n"
          + "https://wiki.example.org/wiki/Paper_clip,Wire,none\u00a0\n"})
  void readsTheSameRowsHoweverTheyAreSaved(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      assertThat(read(text, Charset.forName(charset))).as(charset).isEqualTo(EXPECTED);
    }
  }

  @Test
  void dropsOnlyTheApostropheThatGuardsAFormula() throws IOException {
    assertThat(read("from,to,role\n\"'=Sum\",\"'Til Dawn\",\"material\"\n", UTF_8))
        .containsExactly(new EdgeOverride(Title.of("=Sum"), Title.of("'Til Dawn"), Role.MATERIAL));
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "from,to,role,share,kind\nCart,Hub,,often,\nCart,Axle,,,\n,Steel,,,industrial\n",
      "From;To;Share;Kind\nCart;Hub;0,5;\nCart;Steel;;Industrial\n",
      "from,to,share\nCart,Hub,50 %\nkind,from,to\nindustrial,,Steel\n",
      "from,to,role,share,kind\nCart,Hub,,5.00E-01\n,Steel,,,industrial\n",
      "from,to,role,share,kind\nCart,Hub,,0.5E+00\n,Steel,,,industrial\n"})
  void readsSharesAndKindsAndPassesOverEmptyCells(String text) throws IOException {
    assertThat(OverridesFile.read(Files.writeString(folder.resolve("edges.csv"), text))).isEqualTo(
        new OverridesFile.Overrides(List.of(), List.of(new ShareOverride(Title.of("Cart"), Title.of("Hub"), 0.5)),
            List.of(new KindOverride(Title.of("Steel"), Kind.INDUSTRIAL))));
  }

  @Test
  void aHeaderAloneIsNoOverrides() throws IOException {
    assertThat(read("from,to,role\n", UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "Cart,Axle,part|has no header from,to,role",
      "from,to,role//Cart,Axle,bit|line 3: the role must be part, material, assembly, research or none, not \"bit\"",
      "from,to,share/Cart,Axle,50|line 2: the share of Axle in Cart must be from 0 to 1, not 50",
      "from,to,share/Cart,Axle,NaN|line 2: the share must be always, often, rarely, never or a number from 0 to 1",
      "from,to,share/Cart,Axle,0,5|line 2: it has more cells than the header",
      "from,to,share/,Axle,1|line 2: the cell under \"from\" is empty",
      "from,to,kind/,Axle,modern|line 2: the kind must be industrial, preindustrial, natural or other",
      "from,to,share,Share/Cart,Axle,1,0|has two columns named \"share\"",
      "from,to,role/Cart,Axle|line 2: the cell under \"role\" is empty",
      "from,to,role/Cart,Groton, Connecticut,part|line 2: it has more cells than the header",
      "from,to,role/Cart,Axle,part/Cart,\"Hub,part|line 3: a quotation mark is never closed",
      "from,to,role/Cart,A<b,part|line 2: \"A<b\" is not a legal title"})
  void namesTheLineThatCannotBeUnderstood(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), UTF_8))
        .isInstanceOf(BadInputException.class).hasMessageContaining("edges.csv").hasMessageContaining(message);
  }
}
