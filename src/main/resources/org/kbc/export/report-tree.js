// Draws the tree and lets the reader move through it. The keys are those of the WAI-ARIA tree view pattern.

const ROWS_SHOWN_AT_FIRST = 60;
const SMALLEST_READABLE_SCALE = 0.72;
const LARGEST_FITTED_SCALE = 1.15;

class TreeView {
  #graph;
  #listener;
  #standing;
  #items = [];
  #current;
  #folded = new Set();
  #svg;
  #canvas;
  #radius;
  #zoom = d3.zoom().scaleExtent([0.02, 4]).clickDistance(4);

  /** The listener hears `chose(node)`, `opened()` and `ticked(edge, isTicked)`. */
  constructor(svg, graph, listener) {
    this.#graph = graph;
    this.#listener = listener;
    this.#radius = d3.scaleSqrt([0, Math.max(1, d3.max(graph.nodes, node => node.kv))], [3, GEOMETRY.radius]);
    this.#svg = d3.select(svg).call(this.#zoom).on('dblclick.zoom', null).on('keydown', event => this.#press(event));
    this.#canvas = this.#svg.append('g').attr('class', 'canvas').attr('role', 'none');
    this.#canvas.append('g').attr('class', 'links').attr('aria-hidden', true);
    this.#canvas.append('g').attr('class', 'items').attr('role', 'none');
    this.#zoom.on('zoom', event => this.#canvas.attr('transform', event.transform));
    if (graph.edges.length > ROWS_SHOWN_AT_FIRST) {
      this.#folded = new Set(graph.nodes.slice(1));
    }
  }

  /** Draws the tree as it now stands. The current item keeps its place on the screen, and the focus. */
  draw(standing = this.#standing) {
    const before = this.#current;
    const hadFocus = this.#svg.node().contains(document.activeElement);
    this.#standing = standing;
    this.#items = layOut(this.#graph, standing, this.#folded, this.#size().width);
    const byKey = new Map(this.#items.map(item => [item.key, item]));
    const survivor = before?.ancestors().find(item => byKey.has(item.key));
    const current = byKey.get(survivor?.key) ?? this.#items[0];
    if (survivor) {
      this.#svg.call(this.#zoom.translateBy, survivor.x - current.x, survivor.y - current.y);
    }
    this.#drawLinks();
    this.#drawItems();
    this.#choose(current, hadFocus);
  }

  /** Unfolds the way to a node, chooses it and brings it into view. */
  reveal(node) {
    for (let above = node; above !== this.#graph.root;) {
      above = this.#standing.home(above).parent;
      this.#folded.delete(above);
    }
    this.draw();
    this.#moveTo(this.#items.find(item => item.node === node && !item.mention), false);
  }

  focus() {
    this.#moveTo(this.#current, true);
  }

  foldAll(fold) {
    this.#folded = new Set(fold ? this.#graph.nodes.slice(1) : []);
    this.draw();
    this.frame();
  }

  zoomBy(factor) {
    this.#svg.call(this.#zoom.scaleBy, factor);
  }

  /** Shows the whole tree, however small that makes it. */
  fit() {
    this.#show(this.#fittingScale(), this.#items[0]);
  }

  /** Shows as much of the tree as can be read, around the current item. */
  frame() {
    const fitting = this.#fittingScale();
    const nearlyFits = fitting > 0.5 && this.#size().width >= NARROWEST_FOR_COLUMNS;
    this.#show(nearlyFits ? Math.max(fitting, SMALLEST_READABLE_SCALE) : 1, this.#current);
  }

  #bounds() {
    const [top, bottom] = d3.extent(this.#items, item => item.y);
    const left = this.#items[0].x - GEOMETRY.radius;
    return { left, top, across: d3.max(this.#items, item => item.x + item.end) - left, down: bottom - top };
  }

  #fittingScale() {
    const { width, height } = this.#size();
    const { across, down } = this.#bounds();
    return Math.min((width - MARGIN) / across, (height - 2 * MARGIN) / down, LARGEST_FITTED_SCALE);
  }

  /** Centres the tree where it fits. Where it is too tall, centres the item as far as leaves no empty band. */
  #show(scale, item) {
    const { width, height } = this.#size();
    const { left, top, across, down } = this.#bounds();
    const spare = height - scale * down;
    const x = Math.max(MARGIN / 2, (width - scale * across) / 2);
    const y = spare >= 2 * MARGIN ? spare / 2 : clamp(height / 2 - scale * (item.y - top), spare - MARGIN, MARGIN);
    this.#place({ x: left, y: top }, x, y, scale);
  }

  /** Puts a point of the tree at a point of the screen. */
  #place(point, x, y, scale) {
    const view = d3.zoomIdentity.translate(x, y).scale(scale).translate(-point.x, -point.y);
    this.#svg.call(this.#zoom.transform, view);
  }

  #size() {
    return this.#svg.node().getBoundingClientRect();
  }

  #classes(item) {
    const { edge, node, mention } = item;
    const dropped = !edge.ticked || !this.#standing.holds(item.parent?.node ?? node) || !this.#standing.holds(node);
    return [edge.role, node.status, node.status !== 'ok' && 'muted', mention && 'mention', dropped && 'dropped']
      .filter(Boolean).join(' ');
  }

  #drawLinks() {
    this.#canvas.select('.links').selectAll('path').data(this.#items.slice(1), item => item.key).join('path')
      .attr('class', item => `link ${this.#classes(item)}`)
      .attr('d', item => item.link);
  }

  #drawItems() {
    const items = this.#canvas.select('.items').selectAll('.item').data(this.#items, item => item.key)
      .join(enter => this.#makeItems(enter))
      .each(function remember(item) { item.element = this; })
      .attr('class', item => `item ${this.#classes(item)}`)
      .attr('transform', item => `translate(${item.x},${item.y})`)
      .attr('aria-label', item => [item.node.title, item.edge.role, `KV ${item.node.kv}`,
        item.node.status !== 'ok' && item.node.status, item.mention && 'shown elsewhere'].filter(Boolean).join(', '))
      .attr('aria-level', item => item.depth + 1)
      .attr('aria-checked', item => (item.parent ? item.edge.ticked : null))
      .attr('aria-expanded', item => (item.foldable ? !this.#folded.has(item.node) : null));
    items.select('.plate').attr('width', item => item.textEnd + 21);
    items.select('.dot').attr('r', item => (item.mention ? 3.5 : this.#radius(item.node.kv)));
    items.select('.label').text(item => item.label);
    items.select('.remark').text(item => item.remark);
    items.select('.tick').attr('display', item => (item.parent ? null : 'none'));
    items.select('.toggle')
      .attr('display', item => (item.foldable ? null : 'none'))
      .attr('transform', item => `translate(${item.textEnd + 8},0)`)
      .select('text').text(item => (this.#folded.has(item.node) ? `+${item.node.edgesOut.length}` : '−'));
  }

  #makeItems(enter) {
    const items = enter.append('g').attr('role', 'treeitem').on('click', (_, item) => this.#choose(item, true));
    items.append('title').text(item => item.node.title);
    items.append('rect').attr('class', 'plate').attr('x', -15).attr('y', -12).attr('height', 24).attr('rx', 12);
    items.append('circle').attr('class', 'dot');
    const text = items.append('text').attr('x', GEOMETRY.label).attr('dy', '0.35em');
    text.append('tspan').attr('class', 'label');
    text.append('tspan').attr('class', 'remark').attr('dx', 7);

    const onClick = action => (event, item) => {
      event.stopPropagation();
      this.#choose(item, true);
      action(item);
    };
    const tick = items.append('g').attr('class', 'tick').attr('transform', `translate(${GEOMETRY.tick},0)`)
      .on('click', onClick(item => this.#tick(item)));
    tick.append('circle').attr('class', 'reach').attr('r', 13);
    tick.append('rect').attr('x', -6.5).attr('y', -6.5).attr('width', 13).attr('height', 13).attr('rx', 3.5);
    tick.append('path').attr('d', 'M-3,0.2l2.2,2.3l4,-4.8');

    const toggle = items.append('g').attr('class', 'toggle')
      .on('click', onClick(item => this.#fold(item, !this.#folded.has(item.node))));
    toggle.append('rect').attr('y', -9).attr('width', GEOMETRY.toggle).attr('height', 18).attr('rx', 9);
    toggle.append('text').attr('x', GEOMETRY.toggle / 2).attr('dy', '0.35em');
    return items;
  }

  #choose(item, takeFocus) {
    this.#current = item;
    this.#canvas.selectAll('.item')
      .attr('tabindex', other => (other === item ? 0 : -1))
      .attr('aria-selected', other => other === item);
    if (takeFocus) {
      item.element.focus({ preventScroll: true });
    }
    this.#listener.chose(item.node);
  }

  #moveTo(item, takeFocus = true) {
    if (!item) {
      return;
    }
    this.#choose(item, takeFocus);
    const { width, height } = this.#size();
    const view = d3.zoomTransform(this.#svg.node());
    const scale = Math.max(view.k, SMALLEST_READABLE_SCALE);
    const x = clamp(view.applyX(item.x), item.parent ? 2 * MARGIN : MARGIN, width - scale * item.end - MARGIN / 2);
    const y = clamp(view.applyY(item.y), MARGIN, height - MARGIN);
    // Arrow keys nudge the view along; a jump from afar lands in the middle.
    this.#place(item, x, Math.abs(y - view.applyY(item.y)) < 2 * GEOMETRY.touchRow ? y : height / 2, scale);
  }

  #tick(item) {
    if (item.parent) {
      this.#listener.ticked(item.edge, !item.edge.ticked);
    }
  }

  #fold(item, fold) {
    this.#folded[fold ? 'add' : 'delete'](item.node);
    this.draw();
  }

  #press(event) {
    const item = this.#current;
    const place = this.#items.indexOf(item);
    const isFolded = item.foldable && this.#folded.has(item.node);
    const action = {
      ArrowDown: () => this.#moveTo(this.#items[place + 1]),
      ArrowUp: () => this.#moveTo(this.#items[place - 1]),
      ArrowRight: () => (isFolded ? this.#fold(item, false) : this.#moveTo(item.children?.[0])),
      ArrowLeft: () => (item.foldable && !isFolded ? this.#fold(item, true) : this.#moveTo(item.parent)),
      Home: () => this.#moveTo(this.#items[0]),
      End: () => this.#moveTo(this.#items.at(-1)),
      ' ': () => this.#tick(item),
      Enter: () => this.#listener.opened(),
      '+': () => this.zoomBy(1.25),
      '-': () => this.zoomBy(0.8),
      0: () => this.fit(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }
}
