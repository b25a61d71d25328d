// The panel for the chosen node: what it adds, the sentences that brought it in, and the works that it cites.

const ROLE_PHRASES = { part: 'Part of', material: 'Material of', assembly: 'Used to make', research: 'Principle of' };
const SHARES = { always: 1, often: 0.5, rarely: 0.1, never: 0 };
const KINDS = ['industrial', 'preindustrial', 'natural', 'other'];

/** A link to the revision that was read. Addresses come from pages, so only those of the web are linked. */
function revisionLink({ url, revision }, text) {
  if (!/^https?:\/\//i.test(url)) {
    return revision > 0 && text;
  }
  const page = url.split('#')[0];
  const href = revision > 0 ? `${page}${page.includes('?') ? '&' : '?'}oldid=${revision}` : page;
  return element('a', { href, target: '_blank', rel: 'noreferrer' }, text);
}

const revisionName = node => (node.revision > 0 ? `revision ${node.revision}` : 'article');

/** A labelled list of [value, text] options. The empty value leaves things as they were scored. */
function choice({ id, label, options, value, chose }) {
  const select = element('select', { id, onchange: () => chose(select.value) },
    options.map(([option, text]) => element('option', { value: option, selected: option === value }, text)));
  return element('label', { className: value ? 'choice corrected' : 'choice' }, label, select);
}

function sumOf(node, standing) {
  if (node.kind === null && node.kv === 0) {
    return false;
  }
  const terms = [['Knowledge value', node.kv], ['Weight', brief(standing.weight(node))],
    [node.aspect === 'component' ? 'Adds' : `Adds to ${node.aspect}`, brief(standing.adds(node))]];
  return element('dl', { className: 'sum' },
    terms.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value))));
}

function kindChoice(node, { graph: { root, settings }, standing, corrected }) {
  if (node === root || node.kind === null || node.aspect !== 'component' || node.status === 'excluded'
      || settings.method === 'paper') {
    return false;
  }
  const sure = Math.round(100 * node.kindProbabilities[node.kind]);
  const lacksParts = node.status !== 'ok' && standing.status(node) === 'ok' && node.depth < settings.depth;
  return [
    choice({
      id: 'kind',
      label: 'Kind',
      options: [['', `as scored: ${node.kind}, ${sure}% sure`], ...KINDS.map(kind => [kind, kind])],
      value: node.newKind ?? '',
      chose(kind) {
        node.newKind = kind || null;
        corrected();
      },
    }),
    lacksParts && element('p', { className: 'note' }, 'Its own parts come in when you score again with the saved file.'),
  ];
}

function shareChoice(edge, index, corrected) {
  const labels = aspectOf(edge.role) === 'component' ? Object.keys(SHARES) : [];
  return choice({
    id: `share-${index}`,
    label: 'Share',
    options: [['', `as scored: ${brief(edge.share)}`], ...labels.map(label => [label, `${label}: ${SHARES[label]}`]),
      ['none', 'remove this link']],
    value: edge.removed ? 'none' : labels.find(label => SHARES[label] === edge.newShare) ?? '',
    chose(label) {
      Object.assign(edge, { removed: label === 'none', newShare: SHARES[label] ?? null });
      corrected();
    },
  });
}

function evidenceFor(edge, index, corrected) {
  return element('div', { className: `evidence ${edge.role}` },
    element('p', {}, element('strong', {}, `${ROLE_PHRASES[edge.role]} ${edge.from}`), ' ',
      element('span', { className: 'aside' },
        edge.overridden ? 'set by an override' : `confidence ${edge.confidence.toFixed(2)}`)),
    shareChoice(edge, index, corrected),
    edge.evidence.map(({ sentence, relation }) => element('blockquote', { title: `Read as: ${relation}` }, sentence)),
    edge.evidence.length > 0 && element('p', { className: 'aside' },
      revisionLink(edge.parent, `From ${edge.from}, ${revisionName(edge.parent)}`)));
}

/** The context has the `graph`, its `standing`, and `corrected()`, which hears of each correction. */
function showDetails(panel, node, context) {
  const { standing, corrected } = context;
  const [kind, status] = [node.newKind ?? node.kind, standing.status(node)];
  const tags = [kind, status !== 'ok' && status !== kind && status, !standing.holds(node) && 'left out'];
  const edges = d3.sort(node.edgesIn, edge => edge !== node.branch);
  const focused = panel.contains(document.activeElement) && document.activeElement.id;
  panel.replaceChildren(element('div', {},
    element('h2', {}, node.title),
    element('p', { className: 'tags' }, tags.filter(Boolean).map(tag => element('span', { className: 'tag' }, tag)),
      element('span', { className: 'aside' }, revisionLink(node, revisionName(node)))),
    node.newKind === null && !KINDS.includes(node.note) && node.note && element('p', { className: 'note' }, node.note),
    sumOf(node, standing),
    kindChoice(node, context),
    edges.length > 0 && element('h3', {}, 'Evidence'),
    edges.length > 1 && element('p', { className: 'aside' }, `${edges.length} links; the heaviest sets its weight.`),
    edges.map((edge, index) => evidenceFor(edge, index, corrected)),
    node.works.length > 0 && [
      element('h3', {}, `${counted(node.works.length, 'work')} cited`),
      element('ol', { className: 'works' }, node.works.map(work =>
        element('li', {}, work.text, ' ', element('span', { className: 'aside' }, work.type)))),
    ]));
  if (focused) {
    byId(focused)?.focus({ preventScroll: true });
  }
}
