// Where each item of the tree goes. An item's origin is the centre of its circle; x runs right and y down.

const GEOMETRY = { row: 25, touchRow: 34, indent: 20, gap: 34, tick: -26, label: 17, radius: 10, column: 400 };
const NARROWEST_FOR_BRANCHES = 620;
const SMALLEST_READABLE_SCALE = 0.8;
const WIDEST_LABEL = 220;
const NARROWEST_LABEL = 60;
const MARGIN = 24;

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const ruler = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

function textWidth(text, weight, size = 13) {
  ruler.font = `${weight} ${size}px ${fontFamily}`;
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

/** An item for each node that is shown or lies above one. `under` has all the nodes under an item, shown or not. */
function hierarchyOf(graph, standing, shown) {
  const others = d3.sort(graph.nodes.slice(1), node => node.order);
  const under = d3.group(others, node => standing.home(node).parent);
  const visible = new Set(shown);
  visible.forEach(node => node !== graph.root && visible.add(standing.home(node).parent));
  return d3.hierarchy(graph.root, node => under.get(node)?.filter(child => visible.has(child))).each(item => {
    item.node = item.data;
    item.role = item.parent ? standing.home(item.node).role : 'root';
    item.under = under.get(item.node) ?? [];
    item.hidden = item.under.length - (item.children?.length ?? 0);
    item.toggle = item.hidden > 0 ? `${item.hidden} hidden` : item.children ? '−' : '';
    item.remark = remarkOn(item.node, standing);
  });
}

function remarkOn(node, standing) {
  const status = standing.status(node);
  if (status !== 'ok') {
    return status === 'baseline' ? '' : status;
  }
  return standing.holds(node) ? `adds ${rounded(standing.adds(node))}` : '';
}

/** Gives the item a `label` that lets it end within `room`, and notes where its text and the whole of it end. */
function measure(item, room) {
  const weight = item.depth === 0 ? 700 : 500;
  const beside = GEOMETRY.label + (item.remark ? 6 + textWidth(item.remark, 400, 12) : 0);
  item.toggleWidth = item.toggle ? 14 + textWidth(item.toggle, 400, 11) : 0;
  const after = 8 + item.toggleWidth;
  item.label = shorten(item.node.title, weight, clamp(room - beside - after, NARROWEST_LABEL, WIDEST_LABEL));
  item.textEnd = beside + textWidth(item.label, weight);
  item.end = item.textEnd + after;
}

/** From left to right: a row for each leaf, and curves from the end of a parent's label. */
const branching = rowHeight => root => {
  root.eachBefore(item => {
    measure(item, Infinity);
    item.x = item.parent ? item.parent.x + item.parent.end + GEOMETRY.gap - GEOMETRY.tick : 0;
  });
  let rows = 0;
  root.eachAfter(item => {
    item.y = item.children ? (item.children[0].y + item.children.at(-1).y) / 2 : rows++ * rowHeight;
  });
  root.descendants().slice(1).forEach(item => {
    const { parent, x, y } = item;
    const [from, to] = [parent.x + parent.end, x + GEOMETRY.tick - 9];
    item.link = `M${from},${parent.y}C${(from + to) / 2},${parent.y} ${(from + to) / 2},${y} ${to},${y}`;
  });
};

/** An indented list that runs on from column to column, as in a newspaper. */
function indented({ rowsPerColumn, columnWidth, rowHeight }) {
  const indentOf = item => (item.depth === 0 ? GEOMETRY.tick : item.depth * GEOMETRY.indent);
  return root => root.eachBefore((item, row) => {
    item.left = Math.floor(row / rowsPerColumn) * columnWidth;
    item.x = item.left + indentOf(item);
    item.y = (row % rowsPerColumn) * rowHeight;
    measure(item, columnWidth - (indentOf(item) - GEOMETRY.tick) - MARGIN);
    const { parent, left, x, y } = item;
    if (parent) {
      const stem = left + parent.depth * GEOMETRY.indent + GEOMETRY.tick;
      const elder = parent.children[parent.children.indexOf(item) - 1];
      const start = (elder ?? parent).left < left ? -rowHeight / 2 : elder ? elder.y - 6 : parent.y + 12;
      item.link = `M${stem},${start}V${y - 6}q0,6 6,6H${x + GEOMETRY.tick - 8}`;
    }
  });
}

function boundsOf(items) {
  const [top, bottom] = d3.extent(items, item => item.y);
  const left = items[0].x - GEOMETRY.radius;
  return { left, top, across: d3.max(items, item => item.x + item.end) - left, down: bottom - top };
}

function fittingScale(items, { width, height }) {
  const { across, down } = boundsOf(items);
  return Math.min((width - MARGIN) / across, (height - 2 * MARGIN) / down);
}

/** The layout that shows most of the tree at a size that can be read: branches if they fit, or else a list. */
function layoutFor(root, size) {
  if (size.width < NARROWEST_FOR_BRANCHES) {
    return indented({ rowsPerColumn: Infinity, columnWidth: size.width - MARGIN / 2, rowHeight: GEOMETRY.touchRow });
  }
  const items = root.descendants();
  branching(GEOMETRY.row)(root);
  const scale = Math.min(fittingScale(items, size), 1);
  if (scale >= SMALLEST_READABLE_SCALE) {
    return branching(clamp((size.height - 2 * MARGIN) / scale / root.leaves().length, GEOMETRY.row, GEOMETRY.touchRow));
  }
  const width = size.width / SMALLEST_READABLE_SCALE - MARGIN;
  const rowsThatFit = (size.height - 2 * MARGIN) / SMALLEST_READABLE_SCALE / GEOMETRY.row;
  const columns = clamp(Math.ceil(items.length / rowsThatFit), 1, Math.round(width / GEOMETRY.column));
  return indented({
    rowsPerColumn: Math.ceil(Math.max(items.length / columns, columns > 1 ? 0 : rowsThatFit)),
    columnWidth: width / columns,
    rowHeight: GEOMETRY.row,
  });
}
