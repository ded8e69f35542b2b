import { useState, type KeyboardEvent } from 'react';
import { Button, IconButton, Key } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { TextInput } from '../../components/Fields';
import { allActions, availableActions } from '../../shell/actions';
import { chordOf, displayChord, isReserved } from '../../shell/chords';
import { keyChanges, keysOf, rebind } from '../../shell/keyMap';
import { MENUS, type Action } from '../../shell/screen';
import { useSetting } from '../../state/settings';
import { matchActions } from '../palette/matching';
import './keys.css';

const FIXED_KEYS =
  'Fixed keys: Enter sends or opens, Esc closes, ↑ and ↓ step by a tick or a lot (ten with Shift), and Del cancels an order or removes a row.';

/** Those with keys come first, so that the dialog reads as a crib. */
function listed(): Action[] {
  const hasKey = (action: Action) => Number(keysOf(action, keyChanges.get()).length > 0);
  const place = ({ menu }: Action) => (menu === 'Orders' ? -1 : MENUS.indexOf(menu ?? 'Help'));
  return availableActions().sort((a, b) => hasKey(b) - hasKey(a) || place(a) - place(b));
}

export function KeyMap({ onClose }: { onClose: () => void }) {
  const changes = useSetting(keyChanges);
  const [actions] = useState(listed);
  const [text, setText] = useState('');
  const [recording, setRecording] = useState<string | null>(null);
  const [note, setNote] = useState('');

  function record(action: Action, event: KeyboardEvent) {
    const chord = chordOf(event);
    if (!chord || chord.endsWith('Tab')) return;
    event.preventDefault();
    if (chord === 'Escape') return setRecording(null);
    if (isReserved(chord))
      return setNote(`${displayChord(chord)} is needed by forms, grids or the system. Try another.`);
    const loser = allActions().find((each) => each.id !== action.id && keysOf(each, changes).includes(chord));
    keyChanges.set(rebind(allActions(), changes, action.id, chord));
    setNote(loser ? `${displayChord(chord)} no longer runs “${loser.title}”.` : '');
    setRecording(null);
  }

  const restore = (
    <Button disabled={Object.keys(changes).length === 0} onClick={() => keyChanges.reset()}>
      Restore the standard keys
    </Button>
  );

  return (
    <Dialog title="Keys" width={560} onClose={onClose} footer={restore}>
      <TextInput aria-label="Find an action" placeholder="Find an action" value={text} onChange={setText} />
      <div className="key-map">
        {matchActions(actions, text).map((action) => {
          const keys = keysOf(action, changes);
          const isRecording = recording === action.id;
          return (
            <div key={action.id}>
              <span className="muted">{action.menu}</span>
              <span className="truncated">{action.title}</span>
              <Button
                aria-label={`Key for ${action.title}: ${keys.map((key) => displayChord(key)).join(' or ') || 'none'}`}
                data-keeps-escape={isRecording || undefined}
                onClick={() => setRecording(action.id)}
                onBlur={() => setRecording(null)}
                onKeyDown={(event) => isRecording && record(action, event)}
              >
                {isRecording ? 'Press a key…' : keys.map((key) => <Key key={key} chord={key} />)}
                {!isRecording && keys.length === 0 && <span className="muted">Set</span>}
              </Button>
              <IconButton
                icon="close"
                label={`Remove the key for ${action.title}`}
                disabled={keys.length === 0}
                onClick={() => keyChanges.set({ ...changes, [action.id]: [] })}
              />
            </div>
          );
        })}
      </div>
      <p className={`key-note ${note ? 'warning' : 'muted'}`} role="status">
        {note || FIXED_KEYS}
      </p>
    </Dialog>
  );
}
