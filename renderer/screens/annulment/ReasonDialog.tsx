import { useState } from 'react';
import type { RequestOf } from '#shared/protocol/requests';
import { CommandDialog } from '../../components/CommandDialog';
import { Field, TextInput } from '../../components/Fields';
import { showDialog } from '../../state/dialogs';

type Reasoned =
  'annulment.answer' | 'annulment.requestReview' | 'annulment.decideReview' | 'annulment.impose';

interface Question {
  title: string;
  action: string;
  explanation: string;
  command: (reason: string) => RequestOf<Reasoned>;
}

function ReasonDialog({ title, action, explanation, command, onClose }: Question & { onClose: () => void }) {
  const [reason, setReason] = useState('');
  return (
    <CommandDialog<Reasoned> title={title} action={action} command={command(reason.trim())} onClose={onClose}>
      <p>{explanation}</p>
      <Field label="Reason">
        <TextInput autoFocus value={reason} onChange={setReason} />
      </Field>
    </CommandDialog>
  );
}

/** Every step in an annulment is taken in writing, with reasons. */
export const askReason = (question: Question): void =>
  showDialog((close) => <ReasonDialog {...question} onClose={close} />);
