package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Opens pages in headless Chromium, all in one launch, and gives what {@code reader.js} saw in each. */
final class Browser {
  /** A page, and the scenario of {@code reader.js} to play in it. */
  record Visit(String scenario, int width, String html) { }

  private Browser() { }

  static JsonNode play(List<Visit> visits, Path folder) throws IOException, InterruptedException {
    Tool chromium = Tool.onPath("chromium", "chromium-browser", "google-chrome");
    Document frames = Jsoup.parse("<!DOCTYPE html><meta charset=utf-8><pre id=seen></pre>");
    for (Visit visit : visits) {
      frames.body().appendElement("iframe").attr("name", visit.scenario()).attr("srcdoc", visit.html())
          .attr("width", Integer.toString(visit.width())).attr("height", "800");
    }
    try (InputStream script = Browser.class.getResourceAsStream("reader.js")) {
      Files.copy(script, folder.resolve("reader.js"));
    }
    frames.body().appendElement("script").attr("src", "reader.js");
    Path page = Files.writeString(folder.resolve("frames.html"), frames.outerHtml(), UTF_8);

    List<String> arguments = new ArrayList<>(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
        "--user-data-dir=" + folder.resolve("profile"), "--dump-dom", page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox on.
      arguments.add("--no-sandbox");
    }
    String dom = chromium.output(folder, arguments.toArray(String[]::new));
    return new ObjectMapper().readTree(Jsoup.parse(dom).expectFirst("#seen").wholeText());
  }
}
