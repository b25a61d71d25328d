package org.kbc.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Settings;

/** What a replay needs of a result that was written as JSON. */
public record SavedResult(
    Title entity, double score, Settings settings, Provenance provenance, List<SavedNode> nodes,
    List<RecordedPage> pages) {

  /** A node, as far as the score depends on it. */
  public record SavedNode(String title, int kv, double weight, Node.Status status) { }

  public SavedResult {
    nodes = List.copyOf(nodes);
    pages = List.copyOf(pages);
  }

  /** Reads the file. Throws {@link BadInputException}, with the cause, if it is not one result of a known schema. */
  public static SavedResult read(Path file) {
    try (Reader text = TextFiles.open(file)) {
      JsonNode json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
      return of(new JsonFields(json, ""));
    } catch (JsonProcessingException e) {
      String where = e.getLocation() == null ? "" : " (line " + e.getLocation().getLineNr() + ")";
      throw new BadInputException(file + " is not one score in JSON, or is cut short" + where, e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + " is not a score that can be replayed: " + e.getMessage(), e);
    }
  }

  private static SavedResult of(JsonFields json) {
    if (json.get("schema").integer() > ResultJson.SCHEMA) {
      throw json.get("schema").fault("one that this KBC reads; upgrade KBC");
    }
    Title entity = json.get("entity").title();
    List<SavedNode> nodes = json.get("nodes").items(node -> new SavedNode(node.get("title").name(),
        node.get("kv").integer(), node.get("weight").number(), node.get("status").constant(Node.Status.class)));
    if (nodes.isEmpty()) {
      throw json.get("nodes").fault("a tree");
    }
    List<RecordedPage> pages = json.get("pages").items(ProvenanceJson::readPage);
    return new SavedResult(entity, json.get("score").number(), SavedSettings.read(json.get("settings")),
        ProvenanceJson.read(json.get("provenance")), nodes, pages.isEmpty()
            ? json.get("nodes").items(SavedResult::pageOf).stream().flatMap(Optional::stream).toList() : pages);
  }

  /** Results of KBC 0.1.0 list no pages, but their nodes have revisions. */
  private static Optional<RecordedPage> pageOf(JsonFields node) {
    Node.Status status = node.get("status").constant(Node.Status.class);
    long revision = node.get("revision").id();
    if (status == Node.Status.SECTION || (revision == 0 && status != Node.Status.MISSING)) {
      return Optional.empty();
    }
    Title title = node.get("title").title();
    return Optional.of(new RecordedPage(
        title, revision == 0 ? RecordedPage.Status.MISSING : RecordedPage.Status.READ, title, "", revision, "", ""));
  }
}
