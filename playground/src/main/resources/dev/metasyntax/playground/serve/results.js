// Shows what the server says. Users' text only ever enters the page as text nodes.
import {colour, drawDiagram, visible} from './diagram.js';

export const byId = id => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function note(label, text, className = '') {
  return element('li', className, element('b', '', `${label}: `), text);
}

export function showStatus(text, className) {
  byId('status').textContent = text;
  byId('status').className = className;
}

/** Lays a copy of the spec under it, with the places of some faults underlined. */
export function underline(spec, faults) {
  const padded = `${spec} `; // A fault may lie at the very end.
  const parts = [];
  let at = 0;
  for (const fault of faults.filter(one => one.start >= 0).sort((a, b) => a.start - b.start)) {
    const start = Math.max(at, Math.min(fault.start, spec.length));
    const end = Math.max(start + 1, fault.end);
    parts.push(padded.slice(at, start));
    parts.push(element('span', fault.isError ? 'error' : 'warning', padded.slice(start, end)));
    at = end;
  }
  byId('underlines').replaceChildren(...parts, padded.slice(at));
}

export function showFaults(spec, faults) {
  underline(spec, faults);
  byId('spec').setAttribute('aria-invalid', faults.some(fault => fault.isError));
  byId('faults').replaceChildren(...faults.map(fault => {
    const place = fault.start < 0 ? '' : ` at character ${fault.start + 1}`;
    return fault.isError
      ? note(`Error${place}`, fault.message, 'error')
      : note(`Warning${place}`, fault.message);
  }));
}

export function showReading(reading) {
  const {lines, matched, rows, fields} = reading;
  const all = matched === lines;
  const some = rows.length < lines ? `; ${rows.length} are shown` : '';
  if (lines === 0) {
    showStatus('The spec compiles. Add some sample lines.', '');
  } else {
    showStatus(`${all ? '✓' : '✗'} ${matched} of ${lines} matched${some}`, all ? 'good' : 'bad');
  }
  byId('rows').replaceChildren(...rows.map(row => row.error ? failed(row) : marked(row, fields)));
  byId('hints').replaceChildren(...reading.hints.map(hint));
  showValues(rows.filter(row => !row.error), fields);
  drawDiagram(byId('diagram'), reading.diagram);
  byId('java').textContent = reading.java || reading.nameFault;
  byId('name').setAttribute('aria-invalid', !reading.java);
  byId('copy').disabled = !reading.java;
  byId('copied').textContent = '';
}

function marked(row, fields) {
  const text = element('div', 'text');
  let at = 0;
  for (const {field, start, end} of row.marks) {
    // The flags of a cluster such as -vq may share their text.
    const from = Math.max(at, start);
    const taken = element('span', '', visible(row.text.slice(from, end)));
    const name = element('small', '', fields[field].split('.').pop());
    text.append(visible(row.text.slice(at, from)), element('span', `token ${colour(field)}`, taken, name));
    at = Math.max(at, end);
  }
  text.append(visible(row.text.slice(at)));
  return element('li', '', element('span', 'good', `✓ ${row.number}`), text);
}

function failed(row) {
  const rest = row.text.slice(row.offset);
  const word = rest.match(/^\S*/)[0];
  const text = element('div', 'text', visible(row.text.slice(0, row.offset)),
    element('span', 'stuck', visible(word) || '\u00a0'), visible(rest.slice(word.length)));
  const reason = element('div', 'reason bad', row.error);
  return element('li', '', element('span', 'bad', `✗ ${row.number}`), text, reason);
}

function hint({place, lines, finding, cure}) {
  const more = lines > 1 ? ` and ${lines - 1} more` : '';
  return note(place ? `Check ${place}${more}` : 'Check', `${finding}. ${cure}`);
}

function showValues(rows, fields) {
  const names = Object.keys(rows[0]?.cells ?? {});
  const heading = name => {
    const cell = element('th', colour(fields.indexOf(name)), name);
    cell.scope = 'col';
    return cell;
  };
  const value = text => text ? element('td', '', text) : element('td', 'absent', 'absent');
  const body = rows.map(row =>
    element('tr', '', element('td', 'faint', row.number), ...names.map(name => value(row.cells[name]))));
  byId('values').replaceChildren(
    ...rows.length ? [element('tr', '', ...['#', ...names].map(heading))] : [], ...body);
}
