package org.kbc.model.bert;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Sha256;

/** Reads a model's files, from a folder or the classpath: Hugging Face's three, and kbc.json once it is trained. */
public final class ModelFolder {
  static final String CONFIG = "config.json";
  static final String WEIGHTS = "model.safetensors";
  static final String TOKENIZER = "tokenizer.json";
  static final String MANIFEST = "kbc.json";
  static final int FORMAT = 2;

  private static final String BUNDLED = "/org/kbc/bundled/model/";
  private static final int ID_LENGTH = 16;

  private final @Nullable Path folder;

  private ModelFolder(@Nullable Path folder) {
    this.folder = folder;
  }

  public static ModelFolder at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("there is no model folder " + folder);
    }
    return new ModelFolder(folder);
  }

  public static ModelFolder bundled() {
    return new ModelFolder(null);
  }

  /** Reads any BERT model, trained by KBC or not. */
  public Bert readBase() {
    BertShape shape = BertShape.fromConfig(json(CONFIG), name(CONFIG));
    Map<String, Tensor> tensors = new HashMap<>();
    read(WEIGHTS, Safetensors::read).forEach((name, tensor) -> tensors.put(usualName(name), tensor));
    return new Bert(shape, new Weights(name(WEIGHTS), tensors), read(TOKENIZER, InputStream::readAllBytes));
  }

  /** Reads a model that KBC trained, after checking that its files are as they were written. */
  public Bert readTrained() {
    JsonNode manifest = manifest();
    for (String file : List.of(CONFIG, WEIGHTS, TOKENIZER)) {
      if (!digest(file).equals(manifest.path("sha256").path(file).asText())) {
        throw damaged(file, "its checksum is not the one in " + MANIFEST);
      }
    }
    return readBase();
  }

  /** A digest of a trained model, from its manifest alone. */
  public String id() {
    return HexFormat.of().formatHex(Sha256.of(manifest().path("sha256").toString())).substring(0, ID_LENGTH);
  }

  /** The SHA-256 of the weights' file. */
  public String weightsDigest() {
    return digest(WEIGHTS);
  }

  /** The record of how the model was trained, if KBC trained it. */
  public Optional<JsonNode> recipe() {
    return folder == null || Files.exists(folder.resolve(MANIFEST))
        ? Optional.ofNullable(json(MANIFEST).get("training")) : Optional.empty();
  }

  String digest(String file) {
    return read(file, Sha256::hexOf);
  }

  private JsonNode manifest() {
    JsonNode manifest = json(MANIFEST);
    int format = manifest.path("format").asInt();
    if (format > FORMAT) {
      throw new BadInputException(name(MANIFEST) + " has model format " + format + ", newer than this KBC's "
          + FORMAT + "; upgrade KBC");
    }
    if (format < 1) {
      throw damaged(MANIFEST, "it gives no format");
    }
    for (Head head : Head.values()) {
      List<String> labels = manifest.path("labels").path(head.key()).valueStream().map(JsonNode::asText).toList();
      if (!labels.equals(head.labels()) && !(head == Head.SHARE && labels.isEmpty())) {
        throw damaged(MANIFEST, "it lists " + labels.size() + " " + head.key() + " labels that are not the model's "
            + head.labels().size());
      }
    }
    return manifest;
  }

  private JsonNode json(String file) {
    return read(file, in -> new ObjectMapper().readTree(in));
  }

  private interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  private <T> T read(String file, Parser<T> parser) {
    try (InputStream in = new BufferedInputStream(open(file))) {
      return parser.parse(in);
    } catch (NoSuchFileException e) {
      String remedy = file.equals(MANIFEST) ? "`kbc model train` writes it" : wayOut();
      throw new BadInputException(name(file) + " is missing; " + remedy, e);
    } catch (JsonProcessingException e) {
      throw damaged(file, "its JSON is malformed");
    } catch (IOException e) {
      throw damaged(file, String.valueOf(e.getMessage()));
    }
  }

  private InputStream open(String file) throws IOException {
    InputStream in = folder == null
        ? ModelFolder.class.getResourceAsStream(BUNDLED + file) : Files.newInputStream(folder.resolve(file));
    if (in == null) {
      throw new NoSuchFileException(file);
    }
    return in;
  }

  private KbcException damaged(String file, String how) {
    return new KbcException(name(file) + " is damaged: " + how + "; " + wayOut());
  }

  private String wayOut() {
    return folder == null ? "install KBC afresh" : "restore it from a copy, or train the model again";
  }

  private String name(String file) {
    return folder == null ? "the bundled model's " + file : folder.resolve(file).toString();
  }

  /** Checkpoints with a task head prefix the encoder's names, and the oldest call a norm's tensors gamma and beta. */
  private static String usualName(String name) {
    return name.replaceFirst("^bert\\.", "").replace("Norm.gamma", "Norm.weight").replace("Norm.beta", "Norm.bias");
  }
}
