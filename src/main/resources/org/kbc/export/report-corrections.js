// The reader's corrections as a whole: the overrides file that holds them, and keeping them until it is saved.

class Corrections {
  #graph;
  #storageKey;
  #saved;

  /** Takes up the corrections that this tab made to the same result before it was reloaded. */
  constructor(graph, result) {
    this.#graph = graph;
    this.#storageKey = JSON.stringify([result.entity, result.score, result.settings, result.provenance,
      result.nodes.length, result.edges.length]);
    this.#saved = this.csv();
    const kept = this.#withStorage(storage => JSON.parse(storage.getItem(this.#storageKey)));
    kept?.edges.forEach((edge, index) => Object.assign(graph.edges[index], edge));
    kept?.kinds.forEach((kind, index) => { graph.nodes[index].newKind = kind; });
    this.#saved = kept?.saved ?? this.#saved;
  }

  correctedNodes() {
    return this.#graph.nodes.filter(node =>
      node.newKind !== null || node.edgesIn.some(edge => edge.removed || edge.newShare !== null));
  }

  areUnsaved() {
    return this.correctedNodes().length > 0 && this.csv() !== this.#saved;
  }

  markSaved() {
    this.#saved = this.csv();
    this.keep();
  }

  clear() {
    this.#graph.edges.forEach(edge => Object.assign(edge, { removed: false, newShare: null }));
    this.#graph.nodes.forEach(node => { node.newKind = null; });
  }

  /** Keeps them for a reload, about which phones do not let a page ask. */
  keep() {
    this.#withStorage(storage => storage.setItem(this.#storageKey, JSON.stringify({
      edges: this.#graph.edges.map(({ removed, newShare }) => ({ removed, newShare })),
      kinds: this.#graph.nodes.map(node => node.newKind),
      saved: this.#saved,
    })));
  }

  /** The file for --overrides: those that this run already had, and the reader's in their place or after them. */
  csv() {
    const { nodes, edges, settings } = this.#graph;
    const rows = new Map();
    const fill = ({ from = '', to, ...cells }) => {
      const key = JSON.stringify([from, to]);
      rows.set(key, { from, to, ...rows.get(key), ...cells });
    };
    [...settings.overrides, ...settings.shareOverrides].forEach(fill);
    settings.kindOverrides.forEach(({ title, kind }) => fill({ to: title, kind }));
    edges.filter(edge => edge.newShare !== null).forEach(({ from, to, newShare }) => fill({ from, to, share: newShare }));
    edges.filter(edge => edge.removed).forEach(({ from, to }) => fill({ from, to, role: 'none', share: '' }));
    nodes.filter(node => node.newKind !== null).forEach(node => fill({ to: node.title, kind: node.newKind }));

    const columns = ['from', 'to', 'role', 'share', 'kind'];
    const cell = (value = '') =>
      (value === '' ? '' : `"${String(value).replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`);
    return [columns, ...[...rows.values()].map(row => columns.map(column => cell(row[column]))), []]
      .map(cells => cells.join(',')).join('\n');
  }

  /** A browser may deny a page its storage. The question before leaving then stands alone. */
  #withStorage(use) {
    try {
      return use(sessionStorage);
    } catch {
      return null;
    }
  }
}
