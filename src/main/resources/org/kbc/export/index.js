// The batch index. The table is the data: the figures and the chart are read from it.

const BARS = 15;
const INPUT_COLUMN = 1;
const ENTITY_COLUMN = 2;
const SCORE_COLUMN = 3;
const INTERVAL_COLUMN = 4;

const table = byId('scores');
const headers = [...table.tHead.rows[0].cells];
const rows = [...table.tBodies[0].rows].map(tr => ({ tr, cells: [...tr.cells].map(td => td.textContent) }));
const scored = rows.filter(row => row.cells[SCORE_COLUMN] !== '');
const scoreOf = row => Number(row.cells[SCORE_COLUMN]);
const intervalOf = row => row.cells[INTERVAL_COLUMN].split(' to ').filter(Boolean).map(Number);
const warningsOf = row => [...row.tr.querySelectorAll('.warning')].map(warning => warning.textContent);

function bar(row, largest) {
  const [name, track, value] = barParts(row.cells[ENTITY_COLUMN], scoreOf(row), largest);
  const [low, high] = intervalOf(row);
  if (high > low) {
    const whisker = element('span', { className: 'whisker', title: row.cells[INTERVAL_COLUMN] });
    Object.assign(whisker.style, { left: `${100 * low / largest}%`, width: `${100 * (high - low) / largest}%` });
    track.append(whisker);
  }
  const href = row.tr.querySelector('a')?.getAttribute('href');
  return element(href ? 'a' : 'div', { className: 'bar', href }, name, track, value,
    warningsOf(row).map(warning => element('span', { className: 'bar-warning', title: warning }, warning)));
}

function showChart() {
  // Two inputs may name one entity, which gets one bar.
  const entities = [...new Map(scored.map(row => [row.cells[ENTITY_COLUMN], row])).values()];
  const highest = entities.sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, BARS);
  const largest = Math.max(...highest.flatMap(row => [scoreOf(row), ...intervalOf(row)]));
  byId('chart-card').hidden = highest.length === 0;
  byId('chart').replaceChildren(...highest.map(row => element('li', {}, bar(row, largest))));
}

/** A phone shows each row as a card, with one name for its heading, and a header beside each cell of the list. */
function prepareCards() {
  rows.forEach(row => row.tr.classList.toggle('same-name', row.cells[INPUT_COLUMN] === row.cells[ENTITY_COLUMN]));
  for (const header of headers.filter(th => th.classList.contains('listed'))) {
    rows.forEach(row => { row.tr.cells[header.cellIndex].dataset.label = header.textContent; });
  }
}

function sortBy(header) {
  const opposite = { ascending: 'descending', descending: 'ascending' };
  const order = opposite[header.getAttribute('aria-sort')] ?? header.dataset.first ?? 'ascending';
  headers.forEach(other => other.removeAttribute('aria-sort'));
  header.setAttribute('aria-sort', order);

  const byNumber = (a, b) => parseFloat(a) - parseFloat(b);
  const numeric = 'numeric' in header.dataset || rows.every(row => !Number.isNaN(Number(row.cells[header.cellIndex])));
  const compare = numeric ? byNumber : new Intl.Collator('en', { numeric: true }).compare;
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
showFigures([
  ['Scored', scored.length],
  ['With warnings', table.querySelectorAll('.warned').length],
  ['Not scored', rows.length - scored.length],
  ['Inputs', rows.length],
]);
prepareCards();
showChart();
