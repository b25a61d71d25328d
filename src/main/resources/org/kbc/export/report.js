// The report: keeps the figures, the tree, the chart and the details in step with what is ticked.

const BARS = 7;

const result = JSON.parse(byId('result').textContent);
const graph = linkUp(result);
let standing = tally(graph);
let chosen = graph.root;

const tree = new TreeView(byId('tree'), graph, {
  chose(node) {
    showDetails(byId('details'), node, standing);
    if (node !== chosen) {
      byId('details').scrollTop = 0;
    }
    chosen = node;
  },
  opened: () => byId('details').focus(),
  ticked(edge, isTicked) {
    edge.ticked = isTicked;
    refresh();
  },
});

function refresh() {
  standing = tally(graph);
  const unticked = graph.edges.filter(edge => !edge.ticked).length;
  byId('changes').hidden = unticked === 0;
  byId('keys').hidden = unticked > 0;
  byId('changes-count').textContent = `${unticked} unticked`;
  showTotals(unticked > 0);
  showChart();
  tree.draw(standing);
}

function showTotals(changed) {
  const held = graph.nodes.filter(standing.holds);
  const missing = held.filter(node => node.status === 'missing').length;
  showFigures([
    ['Score', brief(standing.total('component'))],
    changed && ['Was', brief(result.score)],
    ...Object.keys(result.subtotals).map(aspect => [aspect, brief(standing.total(aspect))]),
    ['Nodes', held.length],
    missing > 0 && ['Missing', missing],
  ].filter(Boolean));
}

function showChart() {
  const ranked = graph.nodes.filter(node => node.aspect === 'component' && standing.adds(node) > 0)
    .sort((a, b) => standing.adds(b) - standing.adds(a));
  const rest = ranked.slice(BARS);
  byId('chart-rest').textContent = ranked.length === 0 ? 'Nothing adds to the score'
    : rest.length === 0 ? '' : `${rest.length} more: ${brief(d3.fsum(rest, standing.adds))}`;
  byId('chart').replaceChildren(...ranked.slice(0, BARS).map(node => element('li', {}, element('button',
    { className: `bar ${standing.home(node)?.role ?? 'root'}`, onclick: () => tree.reveal(node) },
    barParts(node.title, standing.adds(node), standing.adds(ranked[0]))))));
}

function showLegend() {
  const roles = Object.keys(ROLE_PHRASES).filter(role => graph.edges.some(edge => edge.role === role));
  const hasBaseline = graph.nodes.some(node => node.status === 'baseline');
  byId('legend').replaceChildren(
    ...[...roles, ...(hasBaseline ? ['baseline'] : [])].map(name => element('li', { className: name }, name)),
    element('li', { className: 'hint' }, 'size: KV'),
    element('li', { className: 'hint', hidden: graph.edges.length < graph.nodes.length }, '↗ counted elsewhere'));
}

/** Goes to the first title that holds the text or, with `after`, to the next one. */
function find(text, after) {
  const wanted = text.trim().toLowerCase();
  const matches = graph.nodes.filter(node => node.title.toLowerCase().includes(wanted));
  byId('find').setAttribute('aria-invalid', matches.length === 0);
  if (wanted && matches.length > 0) {
    tree.reveal(matches[(matches.indexOf(after) + 1) % matches.length]);
  }
}

function save() {
  element('a', {
    download: `${result.entity}-overrides.csv`,
    href: `data:text/csv;charset=utf-8,${encodeURIComponent(overridesCsv(graph))}`,
  }).click();
}

function reset() {
  graph.edges.forEach(edge => { edge.ticked = true; });
  refresh();
  tree.focus();
}

Object.entries({
  save,
  reset,
  fold: () => tree.foldAll(true),
  unfold: () => tree.foldAll(false),
  fit: () => tree.fit(),
  'zoom-in': () => tree.zoomBy(1.25),
  'zoom-out': () => tree.zoomBy(0.8),
}).forEach(([id, action]) => byId(id).addEventListener('click', action));
byId('find').addEventListener('input', event => find(event.target.value));
byId('find').addEventListener('keydown', event => event.key === 'Enter' && find(event.target.value, chosen));
byId('details').addEventListener('keydown', event => event.key === 'Escape' && tree.focus());

// A phone reports a resize whenever its address bar slides away, which should not move the tree.
let pageWidth = innerWidth;
addEventListener('resize', () => {
  if (innerWidth !== pageWidth || !matchMedia('(pointer: coarse)').matches) {
    pageWidth = innerWidth;
    tree.draw();
    tree.frame();
  }
});

showLegend();
refresh();
tree.frame();
