package org.kbc.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.MutableConfigOverride;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;

/**
 * Records as JSON, in the cache and in a Spark job's tables, so the names of their components are part of both formats.
 * A record may gain a component freely: where older JSON lacks it, it reads as empty, zero or null. Internal.
 */
public final class RecordJson {
  private static final JsonMapper MAPPER = JsonMapper.builder()
      .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
      .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
      .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
      .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
      .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
      .withConfigOverride(List.class, RecordJson::emptyIfAbsent)
      .withConfigOverride(Set.class, RecordJson::emptyIfAbsent)
      .withConfigOverride(Map.class, RecordJson::emptyIfAbsent)
      .withConfigOverride(String.class, RecordJson::emptyIfAbsent)
      .addMixIn(Title.class, TitleAsString.class)
      .build();

  private abstract static class TitleAsString {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    @SuppressWarnings("unused") // Jackson matches it to the constructor of Title by its parameter.
    TitleAsString(String text) { }

    @JsonValue
    abstract String text();
  }

  private RecordJson() { }

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("records of plain values always have a JSON form", e);
    }
  }

  public static <T> T read(String json, Class<T> type) throws IOException {
    T value = MAPPER.readValue(json, type);
    if (value == null) {
      throw new IOException("null stands where a value should");
    }
    return value;
  }

  /** Reads an analysis. One from before there were estimates gets those that leave no doubt. */
  public static Analysis readAnalysis(String json) throws IOException {
    ObjectNode analysis = read(json, ObjectNode.class);
    if (!analysis.hasNonNull("title") || !analysis.hasNonNull("kind") || !analysis.hasNonNull("vocabulary")) {
      throw new IOException("the analysis has no title, kind or vocabulary");
    }
    if (!analysis.has("kind_estimate")) {
      analysis.set("kind_estimate",
          MAPPER.valueToTree(KindEstimate.of(MAPPER.treeToValue(analysis.get("kind"), Kind.class))));
      for (JsonNode link : analysis.path("links")) {
        link.withObject("").set("likeliest_role", link.get("role"));
      }
    }
    return MAPPER.treeToValue(analysis, Analysis.class);
  }

  private static void emptyIfAbsent(MutableConfigOverride type) {
    type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
  }
}
