import * as z from 'zod';
import { describe, expect, it, vi } from 'vitest';
import { compareFigures } from '../../renderer/components/grid/columns';
import { exportedText } from '../../renderer/components/grid/export';
import { gathered, toTransaction } from '../../renderer/components/grid/transactions';
import { actsWhileTyping, chordOf, displayChord, isReserved } from '../../renderer/shell/chords';
import { keysOf, rebind } from '../../renderer/shell/keyMap';
import { buildLayout } from '../../renderer/shell/layoutPlan';
import { readSetting } from '../../renderer/state/settings';

describe('keys', () => {
  it.each([
    [{ key: 'F2', shiftKey: true }, 'Shift+F2'],
    [{ key: '+', shiftKey: true }, '+'],
    [{ key: 'k', metaKey: true }, 'Mod+K'],
    [{ key: '¡', code: 'Digit1', altKey: true }, 'Alt+1'],
    [{ key: 'Shift', shiftKey: true }, null],
  ])('spells %j as %s', (press, chord) => expect(chordOf(press)).toBe(chord));

  it('leaves typing and the clipboard alone', () => {
    expect(['-', 'B', 'F1', 'Mod+K'].map(actsWhileTyping)).toEqual([false, false, true, true]);
    expect(['Enter', 'Mod+C', 'Alt+F4', 'F12'].map(isReserved)).toEqual([true, true, true, false]);
    expect([displayChord('Mod+K', true), displayChord('Mod+K', false)]).toEqual(['Cmd+K', 'Ctrl+K']);
  });

  it('gives a key to one action only', () => {
    const actions = [
      { id: 'buy', keys: ['F1', '+'] },
      { id: 'sell', keys: ['F2', '-'] },
    ];
    const changes = rebind(actions, {}, 'sell', 'F1');
    expect(actions.map((action) => keysOf(action, changes))).toEqual([['+'], ['F1']]);
  });
});

describe('a grid', () => {
  it('sorts decimal text by value, blanks lowest', () =>
    expect(['100.0000', '-0.5', null, '99.9975'].sort(compareFigures)).toEqual([
      null,
      '-0.5',
      '99.9975',
      '100.0000',
    ]));

  it('adds a row once when it appears and changes within a frame', () => {
    const rows = [
      { id: 'a', lots: 1 },
      { id: 'b', lots: 1 },
      { id: 'a', lots: 2 },
    ];
    expect(
      toTransaction(
        rows,
        ({ id }) => id,
        (id) => id === 'b',
      ),
    ).toEqual({ add: [rows[2]], update: [rows[1]] });
  });

  it('joins the pieces of a long book, in order, and holds back no ordinary change', () => {
    vi.useFakeTimers();
    let host;
    const seen = [];
    const stop = gathered((sink) => ((host = sink), () => {}))({
      snapshot() {},
      changes: (rows) => seen.push([rows.length, rows.at(-1)]),
    });
    const piece = (name) => Array(2000).fill(name);
    for (const rows of [['a'], piece('b'), piece('c'), ['d'], piece('e')]) host.changes(rows);
    vi.runAllTimers();
    host.changes(piece('yesterday'));
    host.snapshot([]);
    vi.runAllTimers();
    stop();
    vi.useRealTimers();
    expect(seen).toEqual([
      [1, 'a'],
      [4001, 'd'],
      [2000, 'e'],
    ]);
  });

  it.each([
    ['125000.50', '+1,25,000.50', '125000.50'],
    [-1200, '-1,200', '-1200'],
    ['1200.00', '1,200.00 USD', '1,200.00 USD'],
    ['1,2', '1,2', '1,2'],
    ['buy', 'Buy', 'Buy'],
    [null, null, ''],
  ])('exports %j, shown as %j, as %j', (value, shown, text) => expect(exportedText(value, shown)).toBe(text));
});

describe('a stored setting', () => {
  const spec = { key: 'k', version: 2, schema: z.number(), fallback: 0, upgrade: (value) => Number(value) };

  it('is read from this version and earlier ones', () =>
    expect(
      ['{"version":2,"value":5}', '{"version":1,"value":"6"}'].map((text) => readSetting(spec, text)),
    ).toEqual([5, 6]));

  it.each(['', 'null', '{"version":2,"value":"x"}', '{"version":3,"value":5}'])(
    'falls back from %j',
    (text) => expect(readSetting(spec, text)).toBe(0),
  );
});

it('a layout gives the room of a missing panel to its neighbours', () => {
  const group = (width, id) => ({ width, panels: [id] });
  const plan = [
    { height: 1, groups: [group(30, 'a'), group(60, 'gone'), group(10, 'b')] },
    { height: 1, groups: [group(1, 'gone too')] },
  ];
  const { grid } = buildLayout(plan, [{ id: 'a' }, { id: 'b' }], { width: 800, height: 600 });
  expect(grid.root.data).toMatchObject([{ size: 600, data: [{ size: 600 }, { size: 200 }] }]);
});
