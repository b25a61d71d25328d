// Where each item of the tree goes. An item's origin is the centre of its circle; x runs right and y down.

const GEOMETRY =
  { row: 25, touchRow: 34, indent: 22, gap: 64, widestGap: 150, tick: -27, label: 18, radius: 11, toggle: 30 };
const NARROWEST_FOR_COLUMNS = 620;
const WIDEST_LABEL = 240;
const NARROWEST_LABEL = 70;
const MARGIN = 24;

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const ruler = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

function textWidth(text, weight) {
  ruler.font = `${weight} 13px ${fontFamily}`;
  return ruler.measureText(text).width;
}

function shorten(title, weight, room) {
  const letters = [...title];
  let label = title;
  while (textWidth(label, weight) > room) {
    letters.pop();
    label = `${letters.join('').trimEnd()}…`;
  }
  return label;
}

/** An item for the root and each visible edge. One that is a mere `mention` of its node has no children. */
function hierarchyOf(graph, standing, folded) {
  const top = { child: graph.root, role: 'root', ticked: true };
  const isHome = edge => edge === top || standing.home(edge.child) === edge;
  const root = d3.hierarchy(top, edge => (isHome(edge) && !folded.has(edge.child) ? edge.child.edgesOut : []));
  return root.each(item => {
    item.edge = item.data;
    item.node = item.edge.child;
    item.key = `${item.edge.from ?? ''}|${item.node.title}|${item.edge.role}`;
    item.mention = !isHome(item.edge);
    item.foldable = !item.mention && item.depth > 0 && item.node.edgesOut.length > 0;
    item.remark = remarkOn(item, standing);
  });
}

/** Gives the item a `label` that lets it end within `room`, and notes where its text and the whole of it end. */
function measure(item, room) {
  const weight = item.depth === 0 ? 700 : 500;
  const beside = GEOMETRY.label + (item.remark ? 7 + textWidth(item.remark, 400) : 0);
  const after = item.foldable ? 8 + GEOMETRY.toggle : 8;
  item.label = shorten(item.node.title, weight, clamp(room - beside - after, NARROWEST_LABEL, WIDEST_LABEL));
  item.textEnd = beside + textWidth(item.label, weight);
  item.end = item.textEnd + after;
}

function remarkOn({ node, mention }, standing) {
  if (mention) {
    return '↗';
  }
  if (node.status !== 'ok') {
    return node.status === 'baseline' ? '' : node.status;
  }
  const weight = standing.holds(node) ? standing.weight(node) : 1;
  return weight === 1 ? String(node.kv) : `${node.kv} × ${brief(weight)}`;
}

/** A column for each level, with curves from the end of a parent's label. Returns the path of an item's link. */
function layOutInColumns(root, width) {
  root.each(item => measure(item, Infinity));
  d3.tree().nodeSize([GEOMETRY.row, 1]).separation((a, b) => (a.parent === b.parent ? 1 : 1.3))(root);
  const levels = d3.groups(root.descendants(), item => item.depth).map(([, items]) => d3.max(items, item => item.end));
  const spare = (width - 5 * MARGIN - d3.sum(levels)) / Math.max(1, root.height);
  const gap = clamp(spare + GEOMETRY.tick, GEOMETRY.gap, GEOMETRY.widestGap) - GEOMETRY.tick;
  const starts = [0, ...d3.cumsum(levels, widest => widest + gap)];
  root.each(item => Object.assign(item, { y: item.x, x: starts[item.depth] }));
  return ({ parent, x, y }) => {
    const from = x - gap;
    const to = x + GEOMETRY.tick - 10;
    const middle = (from + to) / 2;
    return `M${parent.x + parent.end},${parent.y}H${from}C${middle},${parent.y} ${middle},${y} ${to},${y}`;
  };
}

/** An indented list, which needs little width. Returns the path of an item's link. */
function layOutIndented(root, width) {
  root.eachBefore((item, row) => Object.assign(item, {
    x: item.depth === 0 ? GEOMETRY.tick : item.depth * GEOMETRY.indent,
    y: row * GEOMETRY.touchRow,
  }));
  root.each(item => measure(item, width - (item.x - root.x) - 1.5 * MARGIN));
  return item => {
    const { parent, x, y } = item;
    const stem = parent.depth === 0 ? parent.x : parent.x + GEOMETRY.tick;
    const elder = parent.children[parent.children.indexOf(item) - 1];
    return `M${stem},${elder ? elder.y - 6 : parent.y + 12}V${y - 6}q0,6 6,6H${x + GEOMETRY.tick - 9}`;
  };
}

/** The visible items from top to bottom, each with `x`, `y` and, but for the root, the path of its `link`. */
function layOut(graph, standing, folded, width) {
  const root = hierarchyOf(graph, standing, folded);
  const linkTo = width < NARROWEST_FOR_COLUMNS ? layOutIndented(root, width) : layOutInColumns(root, width);
  const items = [];
  root.eachBefore(item => items.push(Object.assign(item, { link: item.parent && linkTo(item) })));
  return items;
}
