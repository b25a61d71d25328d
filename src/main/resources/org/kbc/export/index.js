// The batch index. The table is the data: the figures and the chart are read from it.

const BARS = 15;
const ENTITY_COLUMN = 2;
const SCORE_COLUMN = 3;

const table = byId('scores');
const headers = [...table.tHead.rows[0].cells];
const rows = [...table.tBodies[0].rows].map(tr => ({ tr, cells: [...tr.cells].map(td => td.textContent) }));
const scored = rows.filter(row => row.cells[SCORE_COLUMN] !== '');
const scoreOf = row => Number(row.cells[SCORE_COLUMN]);

function showChart() {
  // Two inputs may name one entity, which gets one bar.
  const entities = [...new Map(scored.map(row => [row.cells[ENTITY_COLUMN], row])).values()];
  const highest = entities.sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, BARS);
  byId('chart-card').hidden = highest.length === 0;
  byId('chart').replaceChildren(...highest.map(row => {
    const parts = barParts(row.cells[ENTITY_COLUMN], scoreOf(row), scoreOf(highest[0]));
    const href = row.tr.querySelector('a')?.getAttribute('href');
    return element('li', {}, element(href ? 'a' : 'div', { className: 'bar', href }, parts));
  }));
}

function sortBy(header) {
  const opposite = { ascending: 'descending', descending: 'ascending' };
  const order = opposite[header.getAttribute('aria-sort')] ?? header.dataset.first ?? 'ascending';
  headers.forEach(other => other.removeAttribute('aria-sort'));
  header.setAttribute('aria-sort', order);

  const compare = 'numeric' in header.dataset ? (a, b) => a - b : new Intl.Collator('en', { numeric: true }).compare;
  const sign = order === 'ascending' ? 1 : -1;
  const blanksLast = (a, b) => (a === '') - (b === '') || sign * compare(a, b);
  const sorted = document.createDocumentFragment();
  table.tBodies[0].replaceChildren();
  [...rows].sort((a, b) => blanksLast(a.cells[header.cellIndex], b.cells[header.cellIndex]))
    .forEach(row => sorted.append(row.tr));
  table.tBodies[0].append(sorted);
}

function filterBy(text) {
  const wanted = text.trim().toLowerCase();
  rows.forEach(row => { row.tr.hidden = !row.cells.some(cell => cell.toLowerCase().includes(wanted)); });
}

headers.forEach(header => header.addEventListener('click', () => sortBy(header)));
byId('filter').addEventListener('input', event => filterBy(event.target.value));
showFigures([['Scored', scored.length], ['Not scored', rows.length - scored.length], ['Inputs', rows.length]]);
showChart();
