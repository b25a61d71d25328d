package org.kbc.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/** A two-layer BERT with random weights and a few dozen words, and labelled data small enough for it to learn. */
public final class TinyBert {
  public static final BertShape SHAPE = new BertShape(2, 32, 2, 64, 64, 128, 2, 1e-12f);
  public static final List<String> THINGS = List.of("Cart", "Loom", "Mill", "Pump", "Clock", "Crane");

  private static final List<String> WORDS = List.of(("[PAD] [UNK] [CLS] [SEP] . , : = a the has causes is machine "
      + "made of sold in with cart loom mill pump clock crane wheel lever iron town fire smoke").split(" "));

  private TinyBert() { }

  public static Bert bert() {
    Random random = new Random(7);
    Map<String, Tensor> tensors = new HashMap<>();
    tensors.put(Embeddings.WORDS, noise(random, List.of(SHAPE.vocabulary(), SHAPE.width())));
    tensors.put(Embeddings.POSITIONS, noise(random, List.of(SHAPE.positions(), SHAPE.width())));
    tensors.put(Embeddings.SEGMENTS, noise(random, List.of(2, SHAPE.width())));
    for (BertShape.Unit unit : SHAPE.units()) {
      Tensor weight = noise(random, unit.shape());
      if (unit.shape().size() == 1) {
        Arrays.fill(weight.floats(), 1);
      }
      tensors.put(unit.weightName(), weight);
      tensors.put(unit.biasName(), noise(random, unit.shape().subList(0, 1)));
    }
    return new Bert(SHAPE, new Weights("tiny", tensors), tokenizer());
  }

  /** The article about a thing, which has a wheel, is of iron, and is sold in a town. */
  public static String page(String thing) {
    return """
        <html><head><title>%1$s - Wikipedia</title></head><body><h1 id="firstHeading">%1$s</h1>
        <div id="mw-content-text"><div class="mw-parser-output">
        <p>A %2$s is a machine. The %2$s has a <a href="/wiki/Wheel">wheel</a>. It is made of
        <a href="/wiki/Iron">iron</a> with a %2$s <a href="/wiki/Lever">lever</a>. It is sold in the
        <a href="/wiki/Town">town</a>. The <a href="/wiki/Iron">iron</a> is in the %2$s with a
        <a href="/wiki/Wheel">wheel</a>.</p></div></div></body></html>
        """.formatted(thing, thing.toLowerCase(Locale.ROOT));
  }

  /** Writes base/, pages/, semeval.txt, roles.jsonl, shares.jsonl and kinds.tsv. */
  public static void writeData(Path folder) throws IOException {
    ModelWriter.writeBase(bert(), folder.resolve("base"));
    Files.createDirectories(folder.resolve("pages"));
    StringBuilder sentences = new StringBuilder();
    StringBuilder roles = new StringBuilder();
    StringBuilder shares = new StringBuilder("{\"title\":\"Town\",\"definition\":\"a town\",\"never\":[\"Fire\"]}\n");
    StringBuilder kinds = new StringBuilder();
    for (String thing : THINGS) {
      Files.writeString(folder.resolve("pages/" + thing + ".html"), page(thing));
      sentences.append("1\t\"The <e1>" + thing + "</e1> has a <e2>wheel</e2>.\"\nComponent-Whole(e2,e1)\nComment:\n\n")
          .append("2\t\"The <e1>" + thing + "</e1> causes <e2>smoke</e2>.\"\nCause-Effect(e1,e2)\nComment:\n\n");
      roles.append("{\"title\":\"" + thing + "\",\"part\":[\"Wheel\",\"Lever\"],\"material\":[\"Iron\"]}\n");
      shares.append("{\"title\":\"" + thing + "\",\"always\":[\"Wheel\"],\"rarely\":[\"Lever\",\"Iron\"]}\n");
      kinds.append(thing + "\tpreindustrial\n");
    }
    Files.writeString(folder.resolve("semeval.txt"), sentences);
    Files.writeString(folder.resolve("roles.jsonl"), roles);
    Files.writeString(folder.resolve("shares.jsonl"), shares);
    Files.writeString(folder.resolve("kinds.tsv"), kinds);
  }

  private static Tensor noise(Random random, List<Integer> shape) {
    float[] values = new float[shape.stream().reduce(1, (a, b) -> a * b)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (random.nextGaussian() * 0.1);
    }
    return new Tensor.Full(shape, values);
  }

  private static byte[] tokenizer() {
    String vocabulary = IntStream.range(0, WORDS.size()).mapToObj(id -> "\"" + WORDS.get(id) + "\":" + id)
        .collect(Collectors.joining(","));
    String special = IntStream.range(0, 4).mapToObj(id -> """
        {"id":%d,"content":"%s","single_word":false,"lstrip":false,"rstrip":false,"normalized":false,"special":true}
        """.formatted(id, WORDS.get(id))).collect(Collectors.joining(","));
    return """
        {"version":"1.0","added_tokens":[%s],
         "normalizer":{"type":"BertNormalizer","clean_text":true,"handle_chinese_chars":true,"lowercase":true},
         "pre_tokenizer":{"type":"BertPreTokenizer"},
         "model":{"type":"WordPiece","unk_token":"[UNK]","continuing_subword_prefix":"##",
                  "max_input_chars_per_word":100,"vocab":{%s}}}
        """.formatted(special, vocabulary).getBytes(UTF_8);
  }
}
