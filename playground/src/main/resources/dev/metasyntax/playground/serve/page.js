// Sends the form to the server as it changes, and keeps the spec in the address.
import {examples} from './examples.js';
import {byId, element, note, showFaults, showReading, showStatus, underline} from './results.js';

const form = byId('form');
const fields = [...form.elements].filter(field => field.name);

let asking = false;
let changed = false;
let undone = null;
let addressTimer;

/** Returns the fields that are set. Unlike FormData, it leaves line breaks as they are. */
function state() {
  const set = fields.filter(field => field.type === 'checkbox' ? field.checked : field.value);
  return Object.fromEntries(set.map(field => [field.name, field.value]));
}

function restore(values) {
  for (const field of fields) {
    if (field.type === 'checkbox') {
      field.checked = field.name in values;
    } else {
      field.value = values[field.name] ?? field.defaultValue;
    }
  }
  onChange();
}

/** Puts other text in place of the user's, which Undo brings back. */
function replace(values, advice = []) {
  undone = state();
  byId('undo').hidden = false;
  byId('advice').replaceChildren(...advice.map(text => note('Note', text)));
  restore(values);
}

async function ask(path, values) {
  const response = await fetch(path, {method: 'POST', body: new URLSearchParams(values)})
    .catch(() => Promise.reject(new Error('The playground does not answer. Is it still running?')));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function onChange() {
  underline(byId('spec').value, []);
  // Browsers refuse a page that changes its address with each key.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(remember, 200);
  changed = true;
  if (!asking) refresh();
}

/** Sample lines may be private, so they stay out of the address that may be sent to someone. */
function remember() {
  const {lines = '', ...shared} = state();
  history.replaceState(null, '', `#${new URLSearchParams({spec: '', ...shared})}`);
  try {
    sessionStorage.setItem('lines', lines);
  } catch {
    // Too long to keep, or storage is off: a reload then starts without them.
  }
}

/** Asks one question at a time, always about the latest state. */
async function refresh() {
  asking = true;
  byId('results').setAttribute('aria-busy', true);
  while (changed) {
    changed = false;
    const values = state();
    try {
      const answer = values.spec?.trim() ? await ask('try', values) : {faults: []};
      show(values.spec ?? '', answer);
    } catch (error) {
      byId('results').className = 'stale';
      showStatus(`✗ ${error.message}`, 'bad');
    }
  }
  byId('results').setAttribute('aria-busy', false);
  asking = false;
}

function show(spec, {faults, reading}) {
  // The places of faults mean nothing in a spec that has changed since.
  if (spec === byId('spec').value) showFaults(spec, faults);
  byId('results').className = reading ? '' : 'stale';
  if (reading) {
    showReading(reading);
  } else {
    byId('copy').disabled = true;
    if (faults.length) showStatus('✗ The spec does not compile', 'bad');
    else showStatus('Type a spec, or let one be guessed.', '');
  }
}

async function guess() {
  showStatus('Guessing…', '');
  try {
    const {spec, notes} = await ask('guess', {lines: byId('lines').value});
    replace({spec, lines: byId('lines').value, name: byId('name').value}, notes);
  } catch (error) {
    showStatus(`✗ ${error.message}`, 'bad');
  }
}

async function copy() {
  try {
    await navigator.clipboard.writeText(byId('java').textContent);
    byId('copied').textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(byId('java'));
    byId('copied').textContent = 'Selected; press Ctrl+C';
  }
}

function keptLines() {
  try {
    return sessionStorage.getItem('lines') ?? '';
  } catch {
    return '';
  }
}

const stateOf = ({name, spec, lines}) => ({name, spec, lines: lines.join('\n')});
const linked = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

for (const example of examples) {
  const button = element('button', '', example.title);
  button.addEventListener('click', () => replace(stateOf(example)));
  byId('examples').append(button);
}
document.addEventListener('input', onChange);
form.addEventListener('submit', event => event.preventDefault());
form.addEventListener('keydown', event => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) guess();
});
byId('guess').addEventListener('click', guess);
// The Tab key moves the focus, as it must for those who have only a keyboard.
byId('tab').addEventListener('click', () => {
  const spec = byId('spec');
  spec.setRangeText("'\t'", spec.selectionStart, spec.selectionEnd, 'end');
  spec.focus();
  onChange();
});
byId('copy').addEventListener('click', copy);
byId('undo').addEventListener('click', () => {
  byId('undo').hidden = true;
  byId('advice').replaceChildren();
  byId('spec').focus();
  restore(undone);
});
addEventListener('hashchange', () => replace({...linked(), lines: byId('lines').value}));
// On a narrow window, the summary of the language would push the results out of sight.
document.querySelector('details').open = matchMedia('(min-width: 861px)').matches;
restore('spec' in linked() ? {...linked(), lines: keptLines()} : stateOf(examples[0]));
