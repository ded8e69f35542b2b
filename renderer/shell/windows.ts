import { useDialogs } from '../state/dialogs';
import { theme } from '../state/theme';
import { availableActions } from './actions';
import { actsWhileTyping, chordOf } from './chords';
import { keyChanges, keysOf } from './keyMap';

function runKey(event: KeyboardEvent): void {
  const chord = chordOf(event);
  if (!chord) return;
  const target = event.target as Partial<Element>;
  if (!actsWhileTyping(chord) && target.closest?.('input, textarea, select, [role=menu]')) return;
  const action = availableActions().find((each) => keysOf(each, keyChanges.get()).includes(chord));
  if (!action) return;
  // Even behind a dialog the key is ours: F1 must not open the browser's help.
  event.preventDefault();
  if (useDialogs.getState().length > 0) return;
  event.stopPropagation();
  if (!event.repeat) action.run();
}

/** Gives the main window or a pop-out the theme and the keys. */
export function adoptWindow(view: Window): () => void {
  const applyTheme = () => (view.document.documentElement.dataset.theme = theme.get());
  applyTheme();
  view.addEventListener('keydown', runKey, { capture: true });
  return theme.subscribe(applyTheme);
}
