package org.kbc.learn.label;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Head;

/**
 * The roles of one article's links. A link that is neither here nor unsure has none.
 *
 * @param unsure links that are left out of training and scoring
 */
public record RoleLabels(Title title, Map<Title, String> roles, Set<Title> unsure) {
  public static final String NONE = "none";

  private static final ObjectMapper JSON = new ObjectMapper();

  public RoleLabels {
    roles = Map.copyOf(roles);
    unsure = Set.copyOf(unsure);
  }

  /** Reads one JSON object a line, with a title and a list of targets for each role and for {@code unsure}. */
  public static List<RoleLabels> read(Path file) {
    List<RoleLabels> articles = new ArrayList<>();
    LabelFiles.forEachLine(file, line -> articles.add(parse(line)));
    return articles;
  }

  public String roleOf(Title target) {
    return roles.getOrDefault(target, NONE);
  }

  public boolean isSure(Title target) {
    return !unsure.contains(target);
  }

  private static RoleLabels parse(String line) {
    JsonNode json;
    try {
      json = JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new BadInputException("expected one JSON object on the line", e);
    }
    if (!json.path("title").isTextual()) {
      throw new BadInputException("the object has no title");
    }
    Map<Title, String> roles = new HashMap<>();
    Head.ROLE.labels().forEach(role -> titles(json, role).forEach(target -> roles.put(target, role)));
    return new RoleLabels(Title.of(json.path("title").asText()), roles, titles(json, "unsure"));
  }

  private static Set<Title> titles(JsonNode json, String field) {
    JsonNode list = json.path(field);
    if (!list.isArray() && !list.isMissingNode()) {
      throw new BadInputException("'" + field + "' must be a list of titles");
    }
    return list.valueStream().map(target -> Title.of(target.asText())).collect(Collectors.toSet());
  }
}
