// The score of a tree with some branches unticked. It is the rule of docs/trees.md, which the Java grower follows too.

const aspectOf = role => (role === 'part' || role === 'material' ? 'component' : role);

/** Joins the JSON up: an edge gets `parent`, `child` and `ticked`; a node gets `edgesIn` and `edgesOut`. */
function linkUp(result) {
  const nodes = result.nodes.map(node => ({ ...node, edgesIn: [], edgesOut: [] }));
  const byTitle = new Map(nodes.map(node => [node.title, node]));
  const edges = result.edges.map(edge =>
    ({ ...edge, parent: byTitle.get(edge.from), child: byTitle.get(edge.to), ticked: true }));
  for (const edge of edges) {
    edge.parent.edgesOut.push(edge);
    edge.child.edgesIn.push(edge);
  }
  return { root: nodes[0], nodes, edges, settings: result.settings };
}

/** Walks breadth first along the ticked edges. Gives the edges walked, and the one that first reached each node. */
function walk({ root, settings }) {
  const steps = new Map([[root, 0]]);
  const reachedBy = new Map();
  const walked = new Set();
  for (const [node, taken] of steps) {
    for (const edge of taken < settings.depth ? node.edgesOut : []) {
      if (edge.ticked && aspectOf(edge.role) === edge.child.aspect) {
        walked.add(edge);
        if (!steps.has(edge.child)) {
          steps.set(edge.child, taken + 1);
          reachedBy.set(edge.child, edge);
        }
      }
    }
  }
  return { walked, reachedBy };
}

/** Works out what is left of the tree, and what each node now weighs and adds. */
function tally(graph) {
  const { walked, reachedBy } = walk(graph);
  const factors = new Map(Object.entries(graph.settings.weights));
  const weights = new Map();

  function inherited(node) {
    return node === graph.root ? 1
      : Math.max(0, ...node.edgesIn.filter(edge => walked.has(edge)).map(edge => weight(edge.parent) * edge.share));
  }

  function weight(node) {
    if (!weights.has(node)) {
      weights.set(node, node.status === 'ok' ? (factors.get(node.title) ?? 1) * inherited(node) : 0);
    }
    return weights.get(node);
  }

  const adds = node => node.kv * weight(node);
  return {
    weight,
    adds,
    total: aspect => d3.fsum(graph.nodes.filter(node => node.aspect === aspect), adds),
    holds: node => node === graph.root || reachedBy.has(node),
    // A node is drawn in full at the end of this edge, and as a mere mention under its other parents.
    home: node => reachedBy.get(node) ?? node.edgesIn[0],
  };
}

/** The file for --overrides: those that this run already had, then a removal for each unticked branch. */
function overridesCsv({ edges, settings }) {
  const removals = edges.filter(edge => !edge.ticked).map(({ from, to }) => ({ from, to, role: 'none' }));
  const stands = old => !removals.some(removal => removal.from === old.from && removal.to === old.to);
  const cell = text => `"${text.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  const rows = [...settings.overrides.filter(stands), ...removals]
    .map(({ from, to, role }) => [from, to, role].map(cell).join(','));
  return ['from,to,role', ...rows, ''].join('\n');
}
