package org.kbc.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;

class DelimitersTest {
  @Test
  void aSemicolonBeatsDecimalCommas() {
    assertThat(Delimiters.sniff("Wire;0,5\nSteel;1,5\n")).contains(';');
  }

  @Test
  void theDelimiterOfMostLinesWins() {
    assertThat(Delimiters.sniff("Parts; a draft\nname,size\nWire,3\n")).contains(',');
  }

  @Test
  void quotedTextAndStrayTabsHoldNoDelimiter() {
    assertThat(Delimiters.sniff("\"Groton, Connecticut\"\nWire\t\n")).isEmpty();
  }

  @Test
  void leavesTheReaderAtTheFirstRow() throws IOException {
    BufferedReader declared = new BufferedReader(new StringReader("sep=;\na,b;c\nd,e\n"));
    assertThat(Delimiters.sniff(declared)).contains(';');
    assertThat(declared.readLine()).isEqualTo("a,b;c");

    BufferedReader lengthy = new BufferedReader(new StringReader("first\tx\n" + "a\tb\n".repeat(20_000)));
    assertThat(Delimiters.sniff(lengthy)).contains('\t');
    assertThat(lengthy.readLine()).isEqualTo("first\tx");
  }
}
