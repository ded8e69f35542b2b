import { useState } from 'react';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { useSession } from '../../state/session';
import { toast } from '../../state/toasts';
import { fileName } from './files';
import { PathField } from './PathField';

export function OpenSession({ onClose }: { onClose: () => void }) {
  const [file, setFile] = useState('');
  const current = useSession(({ status }) => status?.file);
  const recent = useQuery({ type: 'query.sessionFiles' }).data?.recent.filter((each) => each !== current);
  const { submit, busy, refusal } = useSubmit();

  async function open(path: string) {
    if (!(await submit({ type: 'session.open', file: path }))?.ok) return;
    toast(`Opened ${fileName(path)}.`);
    onClose();
  }

  return (
    <Dialog
      title="Open a session"
      width={560}
      onClose={onClose}
      submit={{ label: 'Open', run: () => open(file.trim()), disabled: busy || !file.trim() }}
    >
      <PathField purpose="openSession" value={file} onChange={setFile} />
      <div className="recent-sessions" role="group" aria-label="Recent sessions">
        <span className="field-label">
          {recent?.length === 0 ? 'There are no other recent sessions.' : 'Recent'}
        </span>
        {recent?.map((path) => (
          <Button key={path} variant="quiet" title={path} onClick={() => void open(path)}>
            {fileName(path)} <span className="muted truncated">{path}</span>
          </Button>
        ))}
      </div>
      {current === null && <p className="warning">The open session has no file and will be lost.</p>}
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export function SaveSession({ onClose }: { onClose: () => void }) {
  const [typed, setTyped] = useState<string>();
  const suggested = useQuery({ type: 'query.sessionFiles' }).data?.suggested;
  const file = typed ?? suggested ?? '';
  const { submit, busy, refusal } = useSubmit();

  async function run() {
    if (!(await submit({ type: 'session.saveAs', file: file.trim() }))?.ok) return;
    toast(`The session now saves to ${fileName(file)}.`, 'success');
    onClose();
  }

  return (
    <Dialog
      title="Save the session as"
      width={560}
      onClose={onClose}
      submit={{ label: 'Save', run, disabled: busy || !file.trim() }}
    >
      <PathField purpose="saveSession" value={file} onChange={setTyped} />
      <p className="muted">The session carries on in the new file. The old one stays as it is now.</p>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
