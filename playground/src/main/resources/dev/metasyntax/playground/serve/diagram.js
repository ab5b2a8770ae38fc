// Lays out a railroad diagram. A shape knows its width, how far it reaches above and below its
// rail, and how to draw itself with the rail's left end at a point.
const COLOURS = 8;
const BEND = 8;
const RAIL = 4;
const CHAR = 7.9;
const SMALL_CHAR = 6.7;

export const colour = field => field < 0 ? '' : `coloured c${field % COLOURS}`;

/** Spells out the characters that cannot be seen, or that would reorder the text round them. */
export function visible(text) {
  return text.replace(/[\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu, hidden =>
    hidden === '\t' ? '⇥' : `\\u${hidden.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function add(svg, tag, attributes, text = '') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.textContent = text;
  svg.append(made);
  return made;
}

const path = (svg, d) => add(svg, 'path', {d});
const label = (svg, x, y, text, className = '') =>
  add(svg, 'text', {x, y, 'text-anchor': 'middle', class: className}, text);
const columns = text => [...text].reduce((sum, c) => sum + (c > '\u2e7f' ? 2 : 1), 0);

function station({kind, text, note, field}) {
  const name = visible(text);
  const type = visible(note);
  const inner = Math.max(columns(name) * CHAR, columns(type) * SMALL_CHAR) + 14;
  const half = type ? 17 : 11;
  return {
    width: inner + 2 * RAIL, up: half, down: half,
    draw(svg, x, y) {
      const middle = x + RAIL + inner / 2;
      path(svg, `M${x} ${y}h${RAIL}m${inner} 0h${RAIL}`);
      add(svg, 'rect', {
        x: x + RAIL, y: y - half, width: inner, height: 2 * half,
        rx: kind === 'WORD' ? half : 3, class: colour(field),
      });
      label(svg, middle, type ? y - 2 : y + 4, name);
      if (type) label(svg, middle, y + 12, type, 'note');
    },
  };
}

/** A rail with the sign of a space above it. */
const space = () => ({
  width: 14, up: 8, down: 0,
  draw: (svg, x, y) => path(svg, `M${x} ${y}h14m-11 -8v4h8v-4`),
});

function sequence({parts}) {
  const shapes = parts.map(shape);
  return {
    width: shapes.reduce((sum, one) => sum + one.width, 0),
    up: Math.max(0, ...shapes.map(one => one.up)),
    down: Math.max(0, ...shapes.map(one => one.down)),
    draw(svg, x, y) {
      for (const one of shapes) {
        one.draw(svg, x, y);
        x += one.width;
      }
    },
  };
}

/** Draws a shape in the middle of a stretch of rail. */
function centred(svg, inner, x, y, width) {
  const side = (width - inner.width) / 2;
  path(svg, `M${x} ${y}h${side}m${inner.width} 0h${side}`);
  inner.draw(svg, x + side, y);
}

function choice({parts}) {
  const ways = parts.map(shape);
  const inner = Math.max(...ways.map(way => way.width));
  const drops = [0];
  for (let i = 1; i < ways.length; i++) {
    drops.push(drops[i - 1] + Math.max(2 * BEND, ways[i - 1].down + BEND + ways[i].up));
  }
  const b = BEND;
  return {
    width: inner + 4 * b, up: ways[0].up, down: drops.at(-1) + ways.at(-1).down,
    draw(svg, x, y) {
      centred(svg, ways[0], x, y, inner + 4 * b);
      for (let i = 1; i < ways.length; i++) {
        const fall = drops[i] - 2 * b;
        path(svg, `M${x} ${y}q${b} 0 ${b} ${b}v${fall}q0 ${b} ${b} ${b}`
          + `m${inner} 0q${b} 0 ${b} ${-b}v${-fall}q0 ${-b} ${b} ${-b}`);
        centred(svg, ways[i], x + 2 * b, y + drops[i], inner);
      }
    },
  };
}

function loop({text, parts}) {
  const round = shape(parts[0]);
  const title = `← ${visible(text)}`;
  const inner = Math.max(round.width, columns(title) * SMALL_CHAR);
  const drop = Math.max(2 * BEND, round.down + BEND);
  const b = BEND;
  return {
    width: inner + 3 * b, up: round.up, down: drop + 14,
    draw(svg, x, y) {
      centred(svg, round, x, y, inner + 3 * b);
      path(svg, `M${x + 1.5 * b + inner} ${y}q${b} 0 ${b} ${b}v${drop - 2 * b}q0 ${b} ${-b} ${b}`
        + `h${-inner}q${-b} 0 ${-b} ${-b}v${2 * b - drop}q0 ${-b} ${b} ${-b}`);
      label(svg, x + 1.5 * b + inner / 2, y + drop + 12, title, 'note');
    },
  };
}

function box({text, parts}) {
  const content = shape(parts[0]);
  const width = Math.max(content.width, columns(text) * SMALL_CHAR) + 4 * RAIL;
  const up = content.up + 20;
  const down = content.down + 6;
  return {
    width, up, down,
    draw(svg, x, y) {
      add(svg, 'rect', {x: x + RAIL, y: y - up, width: width - 2 * RAIL, height: up + down, rx: 4, class: 'box'});
      label(svg, x + width / 2, y - up + 13, text, 'note');
      centred(svg, content, x, y, width);
    },
  };
}

const SHAPES = {WORD: station, SLOT: station, SPACE: space, SEQUENCE: sequence, CHOICE: choice, LOOP: loop, BOX: box};

function shape(track) {
  return SHAPES[track.kind](track);
}

/** Gives each element of the spec a drawing of its own, so that a long spec wraps as text does. */
export function drawDiagram(holder, track) {
  const shapes = track.parts.map(shape);
  const {up} = sequence(track);
  holder.replaceChildren();
  for (const one of shapes) {
    one.draw(add(holder, 'svg', {width: one.width, height: up + one.down + 2}), 0, up + 1);
  }
}
