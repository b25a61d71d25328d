// Draws the tree and lets the reader move through it. The keys are those of the WAI-ARIA tree view pattern.

const LARGEST_FITTED_SCALE = 1.15;

const isTicked = node => node.edgesIn.some(edge => !edge.removed);

class TreeView {
  #graph;
  #listener;
  #standing;
  #items = [];
  #current;
  #shown = [];
  #layout;
  #svg;
  #canvas;
  #radius;
  #zoom = d3.zoom().scaleExtent([0.2, 4]).clickDistance(4);

  /** The listener hears `chose(node)`, `opened()`, `ticked(node, isTicked)` and `drew(hiddenNodes)`. */
  constructor(svg, graph, standing, listener) {
    this.#standing = standing;
    this.#graph = graph;
    this.#listener = listener;
    this.#radius = d3.scaleSqrt([0, Math.max(1, d3.max(graph.nodes, node => node.kv))], [3, GEOMETRY.radius]);
    this.#svg = d3.select(svg).call(this.#zoom).on('dblclick.zoom', null).on('keydown', event => this.#press(event));
    this.#canvas = this.#svg.append('g').attr('class', 'canvas').attr('role', 'none');
    this.#canvas.append('g').attr('class', 'links').attr('aria-hidden', true);
    this.#canvas.append('g').attr('class', 'items').attr('role', 'none');
    this.#zoom.on('zoom', event => this.#pan(event.transform));
  }

  /** Draws the tree as it now stands. The current item keeps its place on the screen, and the focus. */
  draw(standing = this.#standing) {
    const before = this.#current;
    const hadFocus = this.#svg.node().contains(document.activeElement);
    this.#standing = standing;
    const root = hierarchyOf(this.#graph, standing, this.#shown);
    this.#layout ??= layoutFor(root, this.#size());
    this.#layout(root);
    this.#items = [];
    root.eachBefore(item => this.#items.push(item));
    const byNode = new Map(this.#items.map(item => [item.node, item]));
    const survivor = before?.ancestors().find(item => byNode.has(item.node));
    const current = byNode.get(survivor?.node) ?? root;
    if (survivor) {
      this.#svg.call(this.#zoom.translateBy, survivor.x - current.x, survivor.y - current.y);
    }
    this.#drawLinks();
    this.#drawItems();
    this.#choose(current, hadFocus);
    this.#listener.drew(this.#graph.nodes.filter(node => !byNode.has(node)));
  }

  /** Shows these nodes and those above them, and no others. */
  show(nodes) {
    this.#shown = nodes;
    this.fit();
  }

  collapse() {
    this.show((this.#items[0].children ?? []).map(item => item.node));
  }

  /** Unfolds the way to a node, chooses it and brings it into view. */
  reveal(node) {
    this.#shown = [...this.#shown, node];
    this.draw();
    this.#moveTo(this.#items.find(item => item.node === node), false);
  }

  focus() {
    this.#moveTo(this.#current, true);
  }

  zoomBy(factor) {
    this.#svg.call(this.#zoom.scaleBy, factor);
  }

  /** Lays the tree out anew, and shows as much of it as can be read, around the current item. */
  fit() {
    this.#layout = null;
    this.draw();
    const size = this.#size();
    this.#frame(size.width < NARROWEST_FOR_BRANCHES ? 1
      : clamp(fittingScale(this.#items, size), SMALLEST_READABLE_SCALE, LARGEST_FITTED_SCALE), this.#current);
  }

  /** Centres the tree where it fits. Where it is too tall, centres the item as far as leaves no empty band. */
  #frame(scale, item) {
    const { width, height } = this.#size();
    const { left, top, across, down } = boundsOf(this.#items);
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

  /** Moves the picture, and marks the stage where the tree goes on below it. */
  #pan(view) {
    this.#canvas.attr('transform', view);
    const lowest = d3.max(this.#items, item => item.y);
    this.#svg.node().parentElement.classList.toggle('goes-on', view.applyY(lowest) > this.#size().height);
  }

  #size() {
    return this.#svg.node().getBoundingClientRect();
  }

  #classes({ node, role }) {
    const status = this.#standing.status(node);
    return [role, status, status !== 'ok' && 'muted', !this.#standing.holds(node) && 'dropped'].filter(Boolean).join(' ');
  }

  #drawLinks() {
    this.#canvas.select('.links').selectAll('path').data(this.#items.slice(1), item => item.node.title).join('path')
      .attr('class', item => `link ${this.#classes(item)}`)
      .attr('d', item => item.link);
  }

  #drawItems() {
    const items = this.#canvas.select('.items').selectAll('.item').data(this.#items, item => item.node.title)
      .join(enter => this.#makeItems(enter))
      .each(function remember(item) { item.element = this; })
      .attr('class', item => `item ${this.#classes(item)}`)
      .attr('transform', item => `translate(${item.x},${item.y})`)
      .attr('aria-label', ({ node, role, remark, hidden, toggle }) =>
        [node.title, role, remark || this.#standing.status(node), hidden > 0 && toggle].filter(Boolean).join(', '))
      .attr('aria-level', item => item.depth + 1)
      .attr('aria-checked', item => (item.parent ? isTicked(item.node) : null))
      .attr('aria-expanded', item => (item.toggle ? Boolean(item.children) : null));
    items.select('.plate').attr('width', item => item.textEnd + 20);
    items.select('.dot').attr('r', item => this.#radius(item.node.kv));
    items.select('.label').text(item => item.label);
    items.select('.remark').text(item => item.remark);
    items.select('.tick').attr('display', item => (item.parent ? null : 'none'));
    const toggles = items.select('.toggle')
      .attr('display', item => (item.toggle ? null : 'none'))
      .attr('transform', item => `translate(${item.textEnd + 8},0)`);
    toggles.select('rect').attr('width', item => item.toggleWidth);
    toggles.select('text').attr('x', item => item.toggleWidth / 2).text(item => item.toggle);
  }

  #makeItems(enter) {
    const items = enter.append('g').attr('role', 'treeitem').on('click', (_, item) => this.#choose(item, true));
    items.append('title').text(item => item.node.title);
    items.append('rect').attr('class', 'plate').attr('x', -15).attr('y', -12).attr('height', 24).attr('rx', 12);
    items.append('circle').attr('class', 'dot');
    const text = items.append('text').attr('x', GEOMETRY.label).attr('dy', '0.35em');
    text.append('tspan').attr('class', 'label');
    text.append('tspan').attr('class', 'remark').attr('dx', 6);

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
      .on('click', onClick(item => (item.hidden > 0 ? this.#unfold(item) : this.#fold(item))));
    toggle.append('rect').attr('y', -9).attr('height', 18).attr('rx', 9);
    toggle.append('text').attr('dy', '0.35em');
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
      this.#listener.ticked(item.node, !isTicked(item.node));
    }
  }

  #fold(item) {
    const below = new Set(item.descendants().slice(1));
    this.#shown = this.#items.filter(other => !below.has(other)).map(other => other.node);
    this.draw();
  }

  #unfold(item) {
    this.#shown = [...this.#shown, ...item.under];
    this.draw();
  }

  #press(event) {
    const item = this.#current;
    const place = this.#items.indexOf(item);
    const action = {
      ArrowDown: () => this.#moveTo(this.#items[place + 1]),
      ArrowUp: () => this.#moveTo(this.#items[place - 1]),
      ArrowRight: () => (item.hidden > 0 ? this.#unfold(item) : this.#moveTo(item.children?.[0])),
      ArrowLeft: () => (item.children ? this.#fold(item) : this.#moveTo(item.parent)),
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
