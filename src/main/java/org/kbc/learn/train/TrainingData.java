package org.kbc.learn.train;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;

/**
 * The labelled data of a fine-tuning run.
 *
 * @param calibration articles that are kept from the encoder, so that its confidence can be set by them
 */
public record TrainingData(
    List<LabelledSentence> relations, List<RoleLabels> roles, List<RoleLabels> calibration, List<KindLabel> kinds) {

  public TrainingData {
    relations = List.copyOf(relations);
    calibration = List.copyOf(calibration);
    Set<Title> heldOut = calibration.stream().map(RoleLabels::title).collect(Collectors.toSet());
    roles = roles.stream().filter(labels -> !heldOut.contains(labels.title())).toList();
    kinds = List.copyOf(kinds);
  }

  /** Every article that the labels speak of. */
  public Set<Title> titles() {
    return Stream.concat(Stream.concat(roles.stream(), calibration.stream()).map(RoleLabels::title),
        KindLabel.articlesNeeded(kinds)).collect(Collectors.toSet());
  }
}
