import { useState } from 'react';
import type { DownloadsView } from '#shared/protocol/requests/files';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Checkbox, Field, TextInput } from '../../components/Fields';
import { formatCount } from '../../components/format';
import { Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { runAction } from '../../shell/actions';
import { useCaller } from '../../state/caller';
import { useMember } from '../../state/desk';
import { toast } from '../../state/toasts';

function useDownloads(): DownloadsView | undefined {
  const member = useMember();
  const isAtHost = useCaller((caller) => caller?.local);
  return useQuery(isAtHost && member ? { type: 'query.downloads', member } : null).data;
}

/** Shown only while a file cannot be written. */
export function DownloadsStatus() {
  const problem = useDownloads()?.problem;
  if (!problem) return null;
  return (
    <button
      type="button"
      className="status-item warning"
      title={problem}
      onClick={() => runAction('files.downloads')}
    >
      Download waiting
    </button>
  );
}

function DownloadsForm({ downloads, onClose }: { downloads: DownloadsView; onClose: () => void }) {
  const member = useMember();
  const [folder, setFolder] = useState(downloads.folder ?? '');
  const [onlineTrades, setOnlineTrades] = useState(downloads.onlineTrades || !downloads.folder);
  const [endOfDay, setEndOfDay] = useState(downloads.endOfDay || !downloads.folder);
  const { submit, busy, refusal } = useSubmit();
  const isOn = folder.trim() !== '' && (onlineTrades || endOfDay);

  async function save() {
    const answer = await submit({
      type: 'downloads.set',
      member,
      folder: isOn ? folder.trim() : null,
      onlineTrades,
      endOfDay,
    });
    if (!answer?.ok) return;
    toast(isOn ? `Files for ${member} are being saved in ${folder.trim()}.` : 'Automatic downloads are off.');
    onClose();
  }

  async function delta() {
    const answer = await submit({ type: 'downloads.delta', member });
    if (answer?.ok)
      toast("The trade file was backed up, and written afresh with all of today's trades.", 'success');
  }

  return (
    <Dialog
      title={`Automatic downloads for ${member}`}
      width={560}
      onClose={onClose}
      submit={{ label: 'Save', run: save, disabled: busy }}
      footer={
        <Button onClick={() => void delta()} disabled={!downloads.tradeFile || busy}>
          Delta download
        </Button>
      }
    >
      <div className="downloads-folder">
        <Field label="Folder">
          <TextInput value={folder} onChange={setFolder} placeholder="None: nothing is saved" />
        </Field>
        {window.sauda && (
          <Button
            onClick={() =>
              void window.sauda?.chooseFile('folder').then((chosen) => setFolder(chosen ?? folder))
            }
          >
            Browse…
          </Button>
        )}
      </div>
      <Checkbox
        label="Online trade file, which grows as trades happen"
        checked={onlineTrades}
        onChange={setOnlineTrades}
      />
      <Checkbox
        label="End-of-day files, starting with the last 30 days"
        checked={endOfDay}
        onChange={setEndOfDay}
      />
      <p className="muted">
        Once the trade file is on, Delta download backs it up and writes today's trades afresh.
      </p>
      {downloads.tradeFile && (
        <p className="muted downloads-path">
          Rows so far: {formatCount(downloads.tradesWritten)}, in {downloads.tradeFile}
        </p>
      )}
      {downloads.problem && (
        <Notice tone="warning">{downloads.problem} It will catch up as soon as it can.</Notice>
      )}
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export function DownloadsDialog({ onClose }: { onClose: () => void }) {
  const downloads = useDownloads();
  return downloads && <DownloadsForm downloads={downloads} onClose={onClose} />;
}
