// The panel for the chosen node: what it adds, the sentences that brought it in, and the works that it cites.

const ROLE_PHRASES = { part: 'Part of', material: 'Material of', assembly: 'Used to make', research: 'Principle of' };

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

function sumOf(node, standing) {
  if (node.kind === null && node.kv === 0) {
    return false;
  }
  const terms = [['KV', node.kv], ['Weight', brief(standing.weight(node))],
    [node.aspect === 'component' ? 'Adds' : `Adds to ${node.aspect}`, brief(standing.adds(node))]];
  return element('dl', { className: 'sum' },
    terms.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value))));
}

function evidenceFor(edge) {
  const remarks = [
    edge.overridden ? 'set by an override' : `confidence ${edge.confidence.toFixed(2)}`,
    edge.share < 1 && `one of ${Math.round(1 / edge.share)} alternatives`,
    !edge.ticked && 'unticked',
  ];
  return element('div', { className: `evidence ${edge.role}` },
    element('p', {}, element('strong', {}, `${ROLE_PHRASES[edge.role]} ${edge.from}`), ' ',
      element('span', { className: 'aside' }, remarks.filter(Boolean).join(' · '))),
    edge.evidence.map(({ sentence, relation }) => element('blockquote', { title: `Read as: ${relation}` }, sentence)),
    edge.evidence.length > 0 && element('p', { className: 'aside' },
      revisionLink(edge.parent, `From ${edge.from}, ${revisionName(edge.parent)}`)));
}

function showDetails(panel, node, standing) {
  const tags = [node.kind, node.status !== 'ok' && node.status !== node.kind && node.status,
    !standing.holds(node) && 'unticked'];
  panel.replaceChildren(element('div', {},
    element('h2', {}, node.title),
    element('p', { className: 'tags' }, tags.filter(Boolean).map(tag => element('span', { className: 'tag' }, tag)),
      element('span', { className: 'aside' }, revisionLink(node, revisionName(node)))),
    node.note && element('p', { className: 'note' }, node.note),
    sumOf(node, standing),
    node.edgesIn.length > 0 && [element('h3', {}, 'Evidence'), ...node.edgesIn.map(evidenceFor)],
    node.works.length > 0 && [
      element('h3', {}, `${counted(node.works.length, 'work')} cited`),
      element('ol', { className: 'works' }, node.works.map(work =>
        element('li', {}, work.text, ' ', element('span', { className: 'aside' }, work.type)))),
    ]));
}
