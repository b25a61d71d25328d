package org.kbc.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.kbc.Pipeline;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.Classifiers;
import org.slf4j.LoggerFactory;

/**
 * The settings of an analysis, as they travel to the executors.
 *
 * @param model null for the one in the job's jar
 */
record AnalyserChoice(Method method, int minFrequency, double minConfidence, @Nullable Broadcast<ShippedModel> model)
    implements Serializable {
  private static final long BUNDLED = -1;
  /** All tasks of a process share its model, which lives as long as it does. The key is the broadcast's id. */
  private static final Map<Long, Classifier> MODELS = new ConcurrentHashMap<>();

  AnalyserChoice(AnalysisSettings settings, @Nullable Broadcast<ShippedModel> model) {
    this(settings.method(), settings.minFrequency(), settings.minConfidence(), model);
  }

  Analyser open() {
    Classifier classifier = MODELS.computeIfAbsent(model == null ? BUNDLED : model.id(), id -> openModel());
    return Pipeline.analyser(classifier, new AnalysisSettings(method, minFrequency, minConfidence));
  }

  private Classifier openModel() {
    Classifier classifier = Classifiers.open(model == null ? null : model.value().unpack(), Classifiers.DEFAULT_ENGINE);
    LoggerFactory.getLogger(AnalyserChoice.class).info("Opened KBC model {}", classifier.modelId());
    return classifier;
  }
}
