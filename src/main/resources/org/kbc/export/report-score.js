// The score of a tree with the reader's corrections. It is the rule of docs/trees.md, which the Java grower follows too.

const aspectOf = role => (role === 'part' || role === 'material' ? 'component' : role);

/**
 * Joins the JSON up. An edge gets `parent` and `child`, and a node `edgesIn`, `edgesOut` and its place in the view.
 * The reader's corrections go into an edge's `removed` and `newShare`, and a node's `newKind`.
 */
function linkUp(result, view) {
  const nodes = result.nodes.map(node => ({ ...node, edgesIn: [], edgesOut: [], newKind: null }));
  const byTitle = new Map(nodes.map(node => [node.title, node]));
  const edges = result.edges.map(edge =>
    ({ ...edge, parent: byTitle.get(edge.from), child: byTitle.get(edge.to), removed: false, newShare: null }));
  for (const edge of edges) {
    edge.parent.edgesOut.push(edge);
    edge.child.edgesIn.push(edge);
  }
  view.places.forEach(({ title, under, main }, order) => {
    const node = byTitle.get(title);
    Object.assign(node, { main, order, branch: node.edgesIn.find(edge => edge.from === under) });
  });
  return { root: nodes[0], nodes, edges, settings: result.settings };
}

const fits = edge => aspectOf(edge.role) === edge.child.aspect;

/** Breadth first from the root. Gives the steps to each node reached, and the edges walked. */
function walk(root, takes) {
  const steps = new Map([[root, 0]]);
  const walked = new Set();
  for (const [node, taken] of steps) {
    for (const edge of node.edgesOut.filter(out => fits(out) && takes(out, taken))) {
      walked.add(edge);
      if (!steps.has(edge.child)) {
        steps.set(edge.child, taken + 1);
      }
    }
  }
  return { steps, walked };
}

/** Works out what is left of the tree, and what each node now weighs and adds. */
function tally({ root, nodes, settings }) {
  function status(node) {
    const counts = node.newKind === 'industrial' || (node.newKind !== 'other' && !settings.baseline);
    return node.newKind === null ? node.status : counts ? 'ok' : node.newKind === 'other' ? 'other' : 'baseline';
  }

  // An edge that was dropped to open a cycle may have been a node's shortest way in, which is what its depth counts.
  const uncorrected = walk(root, () => true).steps;
  const detour = node => uncorrected.get(node) - node.depth;
  const { steps, walked } = walk(root, ({ parent, removed }, taken) =>
    !removed && status(parent) === 'ok' && taken - detour(parent) < settings.depth);

  const factors = new Map(Object.entries(settings.weights));
  const weights = new Map();
  const waysIn = node => node.edgesIn.filter(edge => walked.has(edge));
  const passed = edge => weight(edge.parent) * (edge.newShare ?? edge.share);

  function weight(node) {
    if (!weights.has(node)) {
      const inherited = node === root ? 1 : Math.max(0, ...waysIn(node).map(passed));
      weights.set(node, status(node) === 'ok' ? (factors.get(node.title) ?? 1) * inherited : 0);
    }
    return weights.get(node);
  }

  const adds = node => node.kv * weight(node);
  return {
    status,
    weight,
    adds,
    total: (aspect, among = nodes) => d3.fsum(among.filter(node => node.aspect === aspect), adds),
    holds: node => steps.has(node),
    // The edge under which a node is drawn. It moves only if that edge is lost and another parent still needs it.
    home: node => (walked.has(node.branch) ? node.branch : d3.greatest(waysIn(node), passed) ?? node.branch),
  };
}
