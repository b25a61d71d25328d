package org.kbc.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/** An outcome as stored bytes. The layout is part of the cache's format: to change it, add a migration. */
final class OutcomeCodec {
  private static final int ANALYSED = 0;
  private static final int AMBIGUOUS = 1;
  private static final int UNREADABLE = 2;

  /** The links that have a role, and what those of their targets that are acronyms stand for. */
  record Accepted(List<Verdict> links, Map<String, String> acronyms) { }

  private OutcomeCodec() { }

  /** Leaves out the fragment, which belongs to the redirect that led to the page. */
  static byte[] encode(Outcome outcome) {
    Packer out = new Packer();
    if (outcome instanceof Outcome.Analysed analysed) {
      write(out.number(ANALYSED), analysed.analysis());
    } else if (outcome instanceof Outcome.Ambiguous ambiguous) {
      out.number(AMBIGUOUS).text(ambiguous.title().text()).list(ambiguous.choices(), (o, c) -> o.text(c.text()));
    } else if (outcome instanceof Outcome.Unreadable unreadable) {
      out.number(UNREADABLE).text(unreadable.reason());
    } else {
      throw new IllegalArgumentException("not the outcome of a page: " + outcome);
    }
    return out.packed();
  }

  static Outcome decode(byte @Nullable [] packed) throws IOException {
    return Unpacker.unpack(packed, in -> switch (in.integer()) {
      case ANALYSED -> new Outcome.Analysed(analysis(in), "");
      case AMBIGUOUS -> new Outcome.Ambiguous(in.title(), in.list(Unpacker::title));
      case UNREADABLE -> new Outcome.Unreadable(in.text());
      default -> throw new IllegalArgumentException("unknown outcome");
    });
  }

  /** The links that have a role, without what only explains them; null if there are none. */
  static byte @Nullable [] encodeAccepted(Analysis analysis) {
    List<Verdict> accepted = analysis.links().stream().filter(link -> link.role() != null)
        .map(link -> new Verdict(link.target(), link.fragment(), link.fragment().isEmpty() ? List.of() : link.phrases(),
            link.frequency(), link.role(), link.confidence(), "", List.of(), link.alternatives()))
        .toList();
    if (accepted.isEmpty()) {
      return null;
    }
    Map<String, String> acronyms = new TreeMap<>(analysis.vocabulary().acronyms());
    acronyms.keySet().retainAll(accepted.stream().map(link -> link.target().text()).toList());
    return new Packer().list(accepted, OutcomeCodec::write)
        .list(acronyms.entrySet(), (out, entry) -> out.text(entry.getKey()).text(entry.getValue())).packed();
  }

  static Accepted decodeAccepted(byte @Nullable [] packed) throws IOException {
    // Format 1 ends after the links.
    return packed == null ? new Accepted(List.of(), Map.of()) : Unpacker.unpack(
        packed, in -> new Accepted(in.list(OutcomeCodec::verdict), in.hasMore() ? in.map(Unpacker::text) : Map.of()));
  }

  private static void write(Packer packer, Analysis analysis) {
    Vocabulary vocabulary = analysis.vocabulary();
    packer.text(analysis.title().text()).number(analysis.revision()).text(analysis.url()).constant(analysis.kind())
        .list(analysis.works(), (out, work) -> out.constant(work.type()).text(work.text()))
        .number(analysis.linksJudged() ? 1 : 0)
        .list(analysis.links(), OutcomeCodec::write)
        .list(vocabulary.acronyms().entrySet(), (out, entry) -> out.text(entry.getKey()).text(entry.getValue()))
        .list(vocabulary.wordCounts().entrySet(), (out, entry) -> out.text(entry.getKey()).number(entry.getValue()))
        .number(vocabulary.words());
  }

  private static void write(Packer packer, Verdict link) {
    packer.text(link.target().text()).text(link.fragment()).list(link.phrases(), Packer::text)
        .number(link.frequency()).constant(link.role()).fraction(link.confidence()).text(link.reason())
        .list(link.evidence(), (out, evidence) -> out.text(evidence.sentence()).text(evidence.relation()))
        .number(link.alternatives());
  }

  private static Analysis analysis(Unpacker in) {
    return new Analysis(in.title(), in.number(), in.text(), in.constant(Kind.class).orElseThrow(),
        in.list(work -> new Work(work.constant(Work.Type.class).orElseThrow(), work.text())),
        in.number() == 1,
        in.list(OutcomeCodec::verdict),
        new Vocabulary(in.map(Unpacker::text), in.map(Unpacker::integer), in.integer()));
  }

  private static Verdict verdict(Unpacker in) {
    return new Verdict(in.title(), in.text(), in.list(Unpacker::text),
        in.integer(), in.constant(Role.class).orElse(null), in.fraction(), in.text(),
        in.list(evidence -> new Evidence(evidence.text(), evidence.text())),
        in.integer());
  }
}
