package org.kbc.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InflectionTest {
  @ParameterizedTest
  @ValueSource(strings = {
      "mouse,mice", "die,dies,dice", "leaf,leaves", "vertex,vertices,vertexes", "series", "physics", "aircraft",
      "ball bearing,ball bearings", "battery,batteries", "alloy,alloys", "switch,switches", "lens,lenses",
      "glass,glasses", "gas,gases,gasses", "fuse,fuses", "Knife,Knives", "gear tooth,gear teeth",
      "antenna,antennae,antennas", "CPU,CPUs", "plastic,plastics", "derailleur,derailleurs", "seatpost,seatposts",
      "foreman,foremen", "human,humans", "X-ray,X-rays", "toroidal", "software", "C++", "carbon-14", "Orl's"})
  void everyFormLeadsToAllTheOthers(String example) {
    String[] forms = example.split(",");

    assertThat(Inflection.forms(forms[0])).containsExactlyInAnyOrder(forms);
    for (String form : forms) {
      assertThat(Inflection.forms(form)).startsWith(form).contains(forms);
    }
  }

  @Test
  void axesIsThePluralOfTwoWordsThatStayApart() {
    assertThat(Inflection.forms("axes")).contains("axis", "axe");
    assertThat(Inflection.forms("axis")).containsExactly("axis", "axes");
    assertThat(Inflection.forms("axe")).containsExactly("axe", "axes");
  }

  @ParameterizedTest
  @CsvSource({"Pumps,pump", "cells,cell", "mice,mouse", "bus,bus", "atlas,atlas", "specimen,specimen", "s,s"})
  void findsTheSingular(String word, String singular) {
    assertThat(Inflection.singular(word)).isEqualTo(singular);
  }
}
