package org.kbc.learn.train;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.essential.LinkedText;

/**
 * The labelled data of a fine-tuning run.
 *
 * @param heldOut the things that are kept from the encoder, so that confidence and shares can be calibrated on them
 * @param digests the SHA-256 of each file that the labels came from, by its name
 */
public record TrainingData(
    List<LabelledSentence> relations,
    List<RoleLabels> roles,
    List<ShareLabels> shares,
    List<KindLabel> kinds,
    Set<Title> heldOut,
    Map<String, String> digests) {

  public TrainingData {
    relations = List.copyOf(relations);
    roles = List.copyOf(roles);
    shares = List.copyOf(shares);
    kinds = List.copyOf(kinds);
    heldOut = Set.copyOf(heldOut);
    digests = Collections.unmodifiableMap(new TreeMap<>(digests));
  }

  /** Every article that the labels speak of. */
  public Set<Title> titles() {
    return Stream.concat(linkTitles(), KindLabel.articlesNeeded(kinds)).collect(Collectors.toSet());
  }

  /** The articles whose links are labelled. */
  List<LabelledText> texts(LabelledArticles articles) {
    Map<Title, RoleLabels> rolesOf = new HashMap<>();
    Map<Title, ShareLabels> sharesOf = new HashMap<>();
    roles.forEach(labels -> rolesOf.put(labels.title(), labels));
    shares.stream().filter(ShareLabels::needsArticle).forEach(labels -> sharesOf.put(labels.title(), labels));
    return linkTitles().distinct().map(title -> new LabelledText(
        articles.get(title), LinkedText.of(articles.get(title)), rolesOf.get(title), sharesOf.get(title))).toList();
  }

  /** The things that were labelled without an article, but for those held out. */
  List<ShareLabels> pairs() {
    return shares.stream().filter(labels -> !labels.needsArticle() && !heldOut.contains(labels.title())).toList();
  }

  private Stream<Title> linkTitles() {
    return Stream.concat(roles.stream().map(RoleLabels::title),
        shares.stream().filter(ShareLabels::needsArticle).map(ShareLabels::title));
  }
}
