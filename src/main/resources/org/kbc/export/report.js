// The report: keeps the figures, the tree, the chart and the details in step with the reader's corrections.

const BARS = 7;

const result = JSON.parse(byId('result').textContent);
const view = JSON.parse(byId('view').textContent);
const graph = linkUp(result, view);
const corrections = new Corrections(graph, result);
let standing = tally(graph);
let chosen = graph.root;

const tree = new TreeView(byId('tree'), graph, standing, {
  chose(node) {
    showDetails(byId('details'), node, { graph, standing, corrected });
    if (node !== chosen) {
      byId('details').scrollTop = 0;
    }
    chosen = node;
  },
  opened: () => byId('details').focus(),
  ticked(node, isNowTicked) {
    node.edgesIn.forEach(edge => { edge.removed = !isNowTicked; });
    corrected();
  },
  drew(hidden) {
    byId('rest').hidden = hidden.length === 0;
    byId('rest-sum').textContent =
      `${counted(hidden.length, 'hidden node')}, adding ${brief(standing.total('component', hidden))} in all.`;
  },
});

function corrected() {
  corrections.keep();
  standing = tally(graph);
  showStanding();
  tree.draw(standing);
}

function showStanding() {
  const changes = corrections.correctedNodes().length;
  byId('changes').hidden = changes === 0;
  byId('keys').hidden = changes > 0;
  byId('changes-count').textContent = `${counted(changes, 'node')} corrected`;
  byId('figure-stale').hidden = changes === 0;
  byId('figure-choices').disabled = changes > 0;
  showTotals(changes > 0);
  showChart();
}

/** The interval and the coverage are those of the run, so they make way once the score is corrected. */
function showTotals(changed) {
  const { low, high } = result.interval;
  showFigures([
    ['Score', brief(standing.total('component'))],
    changed && ['Was', brief(result.score)],
    !changed && ['Interval', `${rounded(low)}–${rounded(high)}`],
    !changed && ['Coverage', `${Math.floor(100 * result.coverage)}%`],
    ...Object.keys(result.subtotals).map(aspect => [aspect, brief(standing.total(aspect))]),
    ['Nodes', graph.nodes.filter(standing.holds).length],
  ].filter(Boolean));
}

function showChart() {
  const ranked = graph.nodes.filter(node => node.aspect === 'component' && standing.adds(node) > 0)
    .sort((a, b) => standing.adds(b) - standing.adds(a));
  const rest = ranked.slice(BARS);
  byId('chart-rest').textContent = ranked.length === 0 ? 'Nothing adds to the score'
    : rest.length === 0 ? '' : `the other ${rest.length}: ${brief(d3.fsum(rest, standing.adds))}`;
  byId('chart').replaceChildren(...ranked.slice(0, BARS).map(node => element('li', {}, element('button',
    { className: `bar ${standing.home(node)?.role ?? 'root'}`, onclick: () => tree.reveal(node) },
    barParts(node.title, standing.adds(node), standing.adds(ranked[0]))))));
}

function showLegend() {
  const roles = Object.keys(ROLE_PHRASES).filter(role => graph.edges.some(edge => edge.role === role));
  const hasBaseline = graph.nodes.some(node => node.status === 'baseline');
  byId('legend').replaceChildren(
    ...[...roles, ...(hasBaseline ? ['baseline'] : [])].map(name => element('li', { className: name }, name)),
    element('li', { className: 'hint' }, 'size: knowledge value'));
}

/** Goes to the best title that holds the text, the exact one and then the heaviest, or to the next `after` one. */
function find(text, after) {
  const wanted = text.trim().toLowerCase();
  const matches = d3.sort(graph.nodes.filter(node => node.title.toLowerCase().includes(wanted)),
    node => node.title.toLowerCase() !== wanted, node => -standing.adds(node));
  byId('find').setAttribute('aria-invalid', matches.length === 0);
  if (wanted && matches.length > 0) {
    tree.reveal(matches[(matches.indexOf(after) + 1) % matches.length]);
  }
}

function save() {
  saveFile(`${result.entity}-overrides.csv`, dataUrl('text/csv', corrections.csv()));
  corrections.markSaved();
}

function reset() {
  corrections.clear();
  corrected();
  tree.focus();
}

const showMain = () => tree.show([...graph.nodes.filter(node => node.main), ...corrections.correctedNodes()]);
const showAll = () => tree.show(graph.nodes);

Object.entries({
  save,
  reset,
  main: showMain,
  unfold: showAll,
  'show-rest': showAll,
  fold: () => tree.collapse(),
  fit: () => tree.fit(),
  'zoom-in': () => tree.zoomBy(1.25),
  'zoom-out': () => tree.zoomBy(0.8),
}).forEach(([id, action]) => byId(id).addEventListener('click', action));
byId('find').addEventListener('input', event => find(event.target.value));
byId('find').addEventListener('keydown', event => event.key === 'Enter' && find(event.target.value, chosen));
byId('details').addEventListener('keydown', event => event.key === 'Escape' && tree.focus());
for (const button of byId('figure-choices').elements) {
  button.addEventListener('click', () => {
    byId('figure-menu').open = false;
    saveFigure(`${result.entity}-${button.name}`, view.figures[button.name], button.value);
  });
}
addEventListener('beforeunload', event => corrections.areUnsaved() && event.preventDefault());

// A phone reports a resize whenever its address bar slides away, which should not move the tree.
let pageWidth = innerWidth;
addEventListener('resize', () => {
  if (innerWidth !== pageWidth || !matchMedia('(pointer: coarse)').matches) {
    pageWidth = innerWidth;
    tree.fit();
  }
});

showLegend();
showStanding();
(view.all ? showAll : showMain)();
