package org.kbc.model.bert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;

/** The dimensions of a BERT encoder, as its config.json gives them. */
public record BertShape(
    int layers, int width, int heads, int innerWidth, int vocabulary, int positions, int segments, float epsilon) {

  public static final String EMBEDDING_NORM = "embeddings.LayerNorm";

  /** A linear map or a layer norm: a tensor {@code name.weight} and a vector {@code name.bias}. */
  public record Unit(String name, List<Integer> shape) {
    public Tensor weight(Weights weights) {
      return weights.get(weightName(), shape.stream().mapToInt(Integer::intValue).toArray());
    }

    public Tensor bias(Weights weights) {
      return weights.get(biasName(), shape.get(0));
    }

    public String weightName() {
      return name + ".weight";
    }

    public String biasName() {
      return name + ".bias";
    }
  }

  /** The units of one transformer layer, in the order that data meets them. */
  public record Layer(Unit query, Unit key, Unit value, Unit mix, Unit mixNorm, Unit widen, Unit narrow, Unit norm) {
    public List<Unit> units() {
      return List.of(query, key, value, mix, mixNorm, widen, narrow, norm);
    }
  }

  static BertShape fromConfig(JsonNode config, String file) {
    requireIfStated(config, "model_type", "bert", file);
    requireIfStated(config, "hidden_act", "gelu", file);
    requireIfStated(config, "position_embedding_type", "absolute", file);
    BertShape shape = new BertShape(size(config, "num_hidden_layers", file), size(config, "hidden_size", file),
        size(config, "num_attention_heads", file), size(config, "intermediate_size", file),
        size(config, "vocab_size", file), size(config, "max_position_embeddings", file),
        config.path("type_vocab_size").asInt(2), (float) config.path("layer_norm_eps").asDouble(1e-12));
    if (shape.width % shape.heads != 0) {
      throw new BadInputException(file + ": hidden_size is not a multiple of num_attention_heads");
    }
    if (shape.positions < Passage.MAX_TOKENS) {
      throw new BadInputException(file + ": max_position_embeddings must be " + Passage.MAX_TOKENS + " or more");
    }
    return shape;
  }

  ObjectNode toConfig() {
    return new ObjectMapper().createObjectNode()
        .put("model_type", "bert")
        .put("hidden_act", "gelu")
        .put("num_hidden_layers", layers)
        .put("hidden_size", width)
        .put("num_attention_heads", heads)
        .put("intermediate_size", innerWidth)
        .put("vocab_size", vocabulary)
        .put("max_position_embeddings", positions)
        .put("type_vocab_size", segments)
        .put("layer_norm_eps", epsilon);
  }

  public Unit embeddingNorm() {
    return new Unit(EMBEDDING_NORM, List.of(width));
  }

  public Layer layer(int index) {
    String prefix = "encoder.layer." + index + ".";
    List<Integer> square = List.of(width, width);
    return new Layer(
        new Unit(prefix + "attention.self.query", square),
        new Unit(prefix + "attention.self.key", square),
        new Unit(prefix + "attention.self.value", square),
        new Unit(prefix + "attention.output.dense", square),
        new Unit(prefix + "attention.output.LayerNorm", List.of(width)),
        new Unit(prefix + "intermediate.dense", List.of(innerWidth, width)),
        new Unit(prefix + "output.dense", List.of(width, innerWidth)),
        new Unit(prefix + "output.LayerNorm", List.of(width)));
  }

  /** Every unit of the encoder, bottom first. */
  public List<Unit> units() {
    Stream<Unit> stacked = IntStream.range(0, layers).boxed().flatMap(index -> layer(index).units().stream());
    return Stream.concat(Stream.of(embeddingNorm()), stacked).toList();
  }

  private static int size(JsonNode config, String field, String file) {
    int size = config.path(field).asInt();
    if (size < 1) {
      throw new BadInputException(file + " gives no " + field + "; is it a BERT model's?");
    }
    return size;
  }

  private static void requireIfStated(JsonNode config, String field, String wanted, String file) {
    String stated = config.path(field).asText(wanted);
    if (!stated.equals(wanted)) {
      throw new BadInputException(file + ": " + field + " is " + stated + ", but only " + wanted + " is supported");
    }
  }
}
