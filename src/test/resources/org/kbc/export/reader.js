// Plays a reader in each frame, through the page's controls alone, and writes down what the reader saw.

function readerOf(frame) {
  const page = frame.contentDocument;
  const view = frame.contentWindow;
  const one = selector => page.querySelector(selector);
  const all = selector => [...page.querySelectorAll(selector)];
  const titleOf = item => item.querySelector('title').textContent;
  const errors = [];
  let download;
  view.addEventListener('error', event => errors.push(event.message));
  view.HTMLAnchorElement.prototype.click = function record() { download = this.href; };

  const click = target => (typeof target === 'string' ? one(target) : target)
    .dispatchEvent(new view.MouseEvent('click', { bubbles: true, view }));
  return {
    page, one, all, titleOf, errors, click,
    texts: selector => all(selector).map(found => found.textContent),
    item: title => all('.item').find(item => titleOf(item) === title),
    score: () => one('#figures dd').textContent,
    scale: () => one('.canvas').transform.baseVal.consolidate().matrix.a,
    press: key => page.activeElement.dispatchEvent(new view.KeyboardEvent('keydown', { key, bubbles: true })),
    type(selector, text) {
      one(selector).value = text;
      one(selector).dispatchEvent(new view.Event('input'));
    },
    choose(selector, value) {
      one(selector).value = value;
      one(selector).dispatchEvent(new view.Event('change'));
    },
    asksBeforeLeaving: () => !view.dispatchEvent(new view.Event('beforeunload', { cancelable: true })),
    save(button = '#save') {
      click(button);
      return decodeURIComponent(download.slice(download.indexOf(',') + 1));
    },
    inView(item) {
      const [inner, outer] = [item, one('#tree')].map(found => found.getBoundingClientRect());
      return inner.top >= outer.top && inner.bottom <= outer.bottom && inner.left >= outer.left
        && inner.right <= outer.right;
    },
    overflows: () => page.documentElement.scrollWidth > page.documentElement.clientWidth,
  };
}

const scenarios = {
  mouse({ one, all, texts, item, click, score, save, scale }) {
    const look = title => frames.mouse.getComputedStyle(item(title).querySelector('.dot'));
    const atFirst = all('.item').map(found => found.getAttribute('aria-label'));
    const rest = one('#rest-sum').textContent;
    click('#show-rest');
    const seen = {
      atFirst,
      rest,
      figures: texts('#figures dt, #figures dd'),
      bars: texts('.bar-name'),
      radii: ['Switch', 'Lamp', 'Bulb'].map(title => parseFloat(look(title).r)),
      colours: ['Bulb', 'Switch', 'Tungsten', 'Soldering', 'Copper'].map(title => look(title).fill),
    };
    click(item('Bulb'));
    Object.assign(seen, {
      quotes: texts('#details blockquote'),
      works: all('.works li').length,
      links: all('#details a').map(link => link.href),
    });
    click(item('Bulb').querySelector('.tick'));
    Object.assign(seen, {
      unticked: score(),
      barsUnticked: texts('.bar-name'),
      struckOut: texts('.item.dropped .label'),
      saved: save(),
    });
    click('#reset');
    const before = scale();
    click('#zoom-in');
    return { ...seen, reset: score(), saveOffered: !one('#changes').hidden, zoom: scale() / before };
  },

  keyboard({ page, one, all, titleOf, press, score }) {
    one('[role=treeitem][tabindex="0"]').focus();
    const keys = ['ArrowDown', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', ' ', ' ', 'Enter', 'Escape', 'End',
      'Home'];
    const steps = keys.map(key => {
      press(key);
      const focused = page.activeElement;
      return `${focused.id || titleOf(focused)}, ${all('.item').length} items, score ${score()}`;
    });
    return { steps, tabStops: all('#tree [tabindex="0"]').length };
  },

  correcting({ one, item, click, choose, score, save, asksBeforeLeaving }) {
    const seen = { figure: save('[name=column][value=svg]'), scores: [score()], asks: [asksBeforeLeaving()] };
    click(item('Computer'));
    for (const [selector, value] of [['#share-0', 'rarely'], ['#kind', 'natural']]) {
      choose(selector, value);
      seen.scores.push(score());
    }
    seen.asks.push(asksBeforeLeaving());
    seen.saved = save();
    seen.asks.push(asksBeforeLeaving());
    return { ...seen, figureOffered: one('[name=column][value=svg]').matches(':enabled') };
  },

  unticking({ all, click, choose, score, save }) {
    let seed = 1;
    const random = bound => (seed = (seed * 48271) % 2147483647) % bound;
    const first = score();
    click('#unfold');
    const rounds = Array.from({ length: 32 }, (_, round) => {
      if (round % 8 === 7) {
        click('#reset');
      }
      const counting = all('.item[aria-checked=true]:not(.dropped, .muted, .assembly, .research)');
      const item = counting[random(counting.length)];
      click(item);
      [
        () => click(item.querySelector('.tick')),
        () => choose('#share-0', 'none'),
        () => choose('#share-0', ['always', 'rarely', 'never'][random(3)]),
        () => choose('#kind', ['natural', 'other'][random(2)]),
      ][round % 4]();
      return { score: score(), saved: save() };
    });
    return { first, rounds };
  },

  openedCycle: ({ score }) => ({ score: score() }),

  large({ page, one, all, titleOf, click, type, inView, scale }) {
    const atFirst = { items: all('.item').length, scale: scale() };
    const last = JSON.parse(one('#result').textContent).nodes.at(-1).title;
    type('#find', last);
    const chosen = page.querySelector('[aria-selected=true]');
    const found = { title: titleOf(chosen), inView: inView(chosen) };
    click('#unfold');
    const boxes = all('.plate').map(plate => plate.getBoundingClientRect());
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const overlaps = boxes.filter((box, i) => boxes.some((other, j) => j < i && overlap(box, other))).length;
    click('#fit');
    const fitted = { scale: scale(), inView: all('.item').filter(inView).length };
    return { atFirst, found, overlaps, drawn: all('.item').length, fitted };
  },

  narrow: ({ all, inView, overflows, scale }) =>
    ({ overflows: overflows(), allInView: all('.item').every(inView), scale: scale() }),

  hostile({ page, all, texts, titleOf, click, score, overflows }) {
    const details = all('.item').slice(1).map(item => {
      click(item);
      return { texts: texts('#details h2, #details .note, #details blockquote'), links: all('#details a').length };
    });
    return {
      details,
      titles: all('.item').map(titleOf),
      cautions: texts('.cautions li'),
      tab: page.title,
      score: score(),
      foreign: all('img, script').length,
      overflows: overflows(),
    };
  },

  index({ page, all, texts, click, type, overflows }) {
    const inputs = () => texts('tbody tr:not([hidden]) td:nth-child(2)');
    const sortedBy = column => {
      click(`th:nth-child(${column}) button`);
      return inputs();
    };
    const seen = {
      links: all('tbody a').map(link => link.getAttribute('href')),
      bars: all('.bar').map(bar => `${bar.textContent} ${bar.querySelector('.bar-fill').style.width}`),
      whiskers: all('.whisker').map(whisker => `${whisker.style.left} ${whisker.style.width}`),
      statusesAndReasonsInView: all('tbody tr > :is(:nth-child(8), :nth-child(9))').filter(cell => {
        const box = cell.getBoundingClientRect();
        return box.width > 0 && box.right <= page.documentElement.clientWidth;
      }).map(cell => cell.textContent),
      highestFirst: sortedBy(4),
      lowestFirst: sortedBy(4),
      asListed: sortedBy(1),
    };
    type('#filter', 'NO SUCH');
    return { ...seen, filtered: inputs(), tab: page.title, overflows: overflows() };
  },
};

addEventListener('load', () => {
  const seen = [...document.querySelectorAll('iframe')].map(frame => {
    const reader = readerOf(frame);
    try {
      return [frame.name, { ...scenarios[frame.name](reader), errors: reader.errors }];
    } catch (error) {
      return [frame.name, { errors: [...reader.errors, error.stack] }];
    } finally {
      frame.remove();
    }
  });
  document.getElementById('seen').textContent = JSON.stringify(Object.fromEntries(seen));
});
