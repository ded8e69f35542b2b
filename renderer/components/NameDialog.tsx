import { useState } from 'react';
import { showDialog } from '../state/dialogs';
import { Dialog } from './Dialog';
import { Field, TextInput } from './Fields';

interface Question {
  title: string;
  action: string;
  name?: string;
  taken: string[];
  onName: (name: string) => void;
}

function NameDialog({ title, action, taken, onName, onClose, ...rest }: Question & { onClose: () => void }) {
  const [text, setText] = useState(rest.name ?? '');
  const name = text.trim();
  const isTaken = taken.some((each) => each.toLowerCase() === name.toLowerCase());
  function run() {
    onClose();
    onName(name);
  }
  return (
    <Dialog
      title={title}
      width={340}
      onClose={onClose}
      submit={{ label: action, run, disabled: !name || isTaken }}
    >
      <Field label="Name" hint={isTaken && 'That name is already in use.'}>
        <TextInput value={text} onChange={setText} maxLength={30} invalid={isTaken} />
      </Field>
    </Dialog>
  );
}

export const askForName = (question: Question): void =>
  showDialog((close) => <NameDialog {...question} onClose={close} />);
