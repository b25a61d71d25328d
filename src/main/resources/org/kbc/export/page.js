// What the report and the batch index share. Text reaches the page only as text nodes, never as markup.

const byId = id => document.getElementById(id);

/** Makes an element. Children that are false or empty are left out, and strings become text. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(child => child || child === 0));
  return made;
}

/** At most two decimals, as in the terminal. */
const brief = number => String(Math.round(Number((number * 100).toPrecision(12))) / 100);

/** A whole number from 10 up, and at most one decimal below, as in the figures. */
const rounded = number => String(Number(number.toFixed(number < 10 ? 1 : 0)));

const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Fills the masthead with [label, value] pairs. */
function showFigures(figures) {
  byId('figures').replaceChildren(...figures.map(([label, value]) =>
    element('div', {}, element('dt', {}, label), element('dd', {}, value))));
}

/** The name, bar and value of one row of a bar chart. */
function barParts(name, value, largest) {
  const fill = element('span', { className: 'bar-fill' });
  fill.style.width = `${largest > 0 ? 100 * value / largest : 0}%`;
  return [
    element('span', { className: 'bar-name', title: name }, name),
    element('span', { className: 'bar-track' }, fill),
    element('span', { className: 'bar-value' }, brief(value)),
  ];
}
