// For each line of JSON on stdin, writes its text to a fresh xterm.js and answers with what that terminal then shows.
'use strict';

// The addon reads its table from the start of a Buffer's memory, which holds other data if the Buffer is pooled.
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = require('@xterm/addon-unicode-graphemes');
const { Terminal } = require('@xterm/headless');
const readline = require('node:readline');

const MODIFIERS = {
  BOLD: 'isBold', DIM: 'isDim', ITALIC: 'isItalic', UNDERLINE: 'isUnderline',
  BLINK: 'isBlink', INVERSE: 'isInverse', HIDDEN: 'isInvisible', STRIKETHROUGH: 'isStrikethrough',
};

function color(isRgb, isPalette, value) {
  return isRgb ? '#' + value.toString(16).padStart(6, '0') : isPalette ? String(value) : '';
}

// The public API does not tell a cell's link.
function link(terminal, cell) {
  const id = cell.hasExtendedAttrs() && cell.extended.urlId;
  return id ? terminal._core._oscLinkService.getLinkData(id).uri : '';
}

function cells(terminal, line) {
  const row = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    if (cell.getChars() !== '') {
      row.push({
        column,
        text: cell.getChars(),
        width: cell.getWidth(),
        foreground: color(cell.isFgRGB(), cell.isFgPalette(), cell.getFgColor()),
        background: color(cell.isBgRGB(), cell.isBgPalette(), cell.getBgColor()),
        modifiers: Object.keys(MODIFIERS).filter(name => cell[MODIFIERS[name]]()),
        link: link(terminal, cell),
      });
    }
  }
  return row;
}

function modes(terminal) {
  const { isCursorHidden, decPrivateModes } = terminal._core.coreService;
  return JSON.stringify([terminal.modes, terminal.buffer.active.type, isCursorHidden, decPrivateModes]);
}

async function show({ text, columns, rows }) {
  const terminal = new Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true, logLevel: 'off' });
  terminal.loadAddon(new UnicodeGraphemesAddon());
  const effects = [];
  terminal.onTitleChange(() => effects.push('title'));
  terminal.onBell(() => effects.push('bell'));
  terminal.onData(() => effects.push('reply'));
  const modesBefore = modes(terminal);
  await new Promise(done => terminal.write(text, done));
  if (modes(terminal) !== modesBefore) {
    effects.push('modes');
  }
  const buffer = terminal.buffer.active;
  const lines = Array.from({ length: buffer.length }, (_, row) => cells(terminal, buffer.getLine(row)));
  const screen = { lines, cursorRow: buffer.baseY + buffer.cursorY, cursorColumn: buffer.cursorX, effects };
  terminal.dispose();
  return screen;
}

(async () => {
  for await (const request of readline.createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(await show(JSON.parse(request))));
  }
})();
