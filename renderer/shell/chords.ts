export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const MODIFIERS = ['Control', 'Meta', 'Alt', 'AltGraph', 'Shift'];

/** A key press in the key map's spelling: `F1`, `Shift+F2`, `Mod+K`, `+`. Null for a modifier by itself. */
export function chordOf(press: KeyPress): string | null {
  if (MODIFIERS.includes(press.key)) return null;
  // Option on a Mac turns a letter into another character, so go by the key's position.
  const letter = press.altKey ? /^(?:Key|Digit)(.)$/.exec(press.code)?.[1] : undefined;
  const typed = letter ?? (press.key === ' ' ? 'Space' : press.key);
  const key = typed.length === 1 ? typed.toUpperCase() : typed;
  // Shift is part of typing a symbol such as +, not a modifier of it.
  const shift = press.shiftKey && /^[A-Z]/.test(key);
  const mod = press.ctrlKey || press.metaKey;
  return `${mod ? 'Mod+' : ''}${press.altKey ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

/** Whether a chord still acts inside a text field, where the others type or move the caret. */
export const actsWhileTyping = (chord: string): boolean => /^(Mod|Alt)\+|F\d+$/.test(chord);

/** Keys that forms, grids, the clipboard and the system need for themselves. */
export const isReserved = (chord: string): boolean =>
  /^(Shift\+)?(Tab|Enter|Escape|Space|Backspace|Delete|Insert|Home|End|Page\w+|Arrow\w+)$|^Mod\+([ACNOQTVWXZ]|Shift\+S)$|^Alt\+([12]|F4|Arrow\w+)$/.test(
    chord,
  );

export function displayChord(chord: string, mac = navigator.userAgent.includes('Mac')): string {
  return chord
    .replace('Mod+', mac ? 'Cmd+' : 'Ctrl+')
    .replace('Alt+', mac ? 'Option+' : 'Alt+')
    .replace('Escape', 'Esc')
    .replace('Delete', 'Del')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓');
}
