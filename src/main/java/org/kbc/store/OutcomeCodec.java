package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Outcome;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;

/** An outcome as the two compressed JSON values of its row: the whole, and the little that a ranking needs. */
final class OutcomeCodec {
  /** How every value has begun since format 3, and none did before. */
  private static final byte[] JSON_START = "{\"".getBytes(UTF_8);

  /** An analysis without what only explains it, or has a column of its own. */
  record Compact(KindEstimate kindEstimate, List<Verdict> links, Map<String, String> acronyms, boolean awaitsText) {
    /** What is stored as no value at all. */
    static Compact empty(Kind kind) {
      return new Compact(KindEstimate.of(kind), List.of(), Map.of(), false);
    }
  }

  /** One of the three is present. */
  private record Whole(
      @Nullable Analysis analysed, Outcome.@Nullable Ambiguous ambiguous, Outcome.@Nullable Unreadable unreadable) { }

  private OutcomeCodec() { }

  /** Leaves out the fragment, which belongs to the redirect that led to the page. */
  static byte[] encode(Outcome outcome) {
    if (outcome instanceof Outcome.Analysed analysed) {
      return pack(new Whole(analysed.analysis(), null, null));
    }
    if (outcome instanceof Outcome.Ambiguous ambiguous) {
      return pack(new Whole(null, ambiguous, null));
    }
    if (outcome instanceof Outcome.Unreadable unreadable) {
      return pack(new Whole(null, null, unreadable));
    }
    throw new IllegalArgumentException("not the outcome of a page: " + outcome);
  }

  static Outcome decode(byte @Nullable [] packed) throws IOException {
    byte[] value = Zlib.unpack(packed);
    if (!isJson(value)) {
      return BinaryOutcomes.outcome(value);
    }
    Whole whole = RecordJson.read(new String(value, UTF_8), Whole.class);
    if (whole.analysed != null) {
      return new Outcome.Analysed(whole.analysed, "");
    }
    Outcome other = whole.ambiguous != null ? whole.ambiguous : whole.unreadable;
    if (other == null) {
      throw new IOException("the value holds no outcome");
    }
    return other;
  }

  /** Keeps every link that some minimum confidence would accept. */
  static byte @Nullable [] encodeCompact(Analysis analysis) {
    List<Verdict> links = analysis.links().stream().filter(link -> link.role() != null || link.likeliestRole() != null)
        .map(OutcomeCodec::unexplained).toList();
    Map<String, String> acronyms = new TreeMap<>(analysis.vocabulary().acronyms());
    acronyms.keySet().retainAll(links.stream().map(link -> link.target().text()).toList());
    Compact compact = new Compact(analysis.kindEstimate(), links, acronyms, analysis.transclusions().hasUnavailable());
    return compact.equals(Compact.empty(analysis.kind())) ? null : pack(compact);
  }

  static Compact decodeCompact(byte @Nullable [] packed, Kind kind) throws IOException {
    if (packed == null) {
      return Compact.empty(kind);
    }
    byte[] value = Zlib.unpack(packed);
    return isJson(value)
        ? RecordJson.read(new String(value, UTF_8), Compact.class) : BinaryOutcomes.compact(value, kind);
  }

  private static Verdict unexplained(Verdict link) {
    ShareEstimate share = link.share();
    return new Verdict(link.target(), link.fragment(), link.fragment().isEmpty() ? List.of() : link.phrases(),
        link.frequency(), link.role(), link.confidence(), "", List.of(), link.alternatives(), link.likeliestRole(),
        share == null ? null
            : new ShareEstimate(share.always(), share.often(), share.rarely(), share.never(), List.of()));
  }

  private static byte[] pack(Record value) {
    return Zlib.pack(RecordJson.write(value).getBytes(UTF_8));
  }

  private static boolean isJson(byte[] value) {
    return Arrays.equals(value, 0, Math.min(value.length, JSON_START.length), JSON_START, 0, JSON_START.length);
  }
}
