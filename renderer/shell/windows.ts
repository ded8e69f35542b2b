import { useDialogs } from '../state/dialogs';
import { theme } from '../state/theme';
import { useTicket } from '../state/ticket';
import { availableActions } from './actions';
import { actsWhileTyping, chordOf } from './chords';
import { activeGroup, closePanel } from './dock';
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

/** Esc closes a floating panel, once a ticket, a list or a cell's editor has had its turn. */
function closeFloating({ key, repeat, defaultPrevented, target }: KeyboardEvent): void {
  const group = activeGroup();
  if (key !== 'Escape' || repeat || defaultPrevented || useTicket.getState().open) return;
  const isInside =
    target instanceof Element && group?.element.contains(target) && !target.closest('.ag-cell-editor');
  if (isInside && group?.api.location.type === 'floating') closePanel(group);
}

/** Gives the main window or a pop-out the theme and the keys. */
export function adoptWindow(view: Window): () => void {
  const applyTheme = () => (view.document.documentElement.dataset.theme = theme.get());
  applyTheme();
  view.addEventListener('keydown', runKey, { capture: true });
  view.addEventListener('keydown', closeFloating);
  return theme.subscribe(applyTheme);
}
