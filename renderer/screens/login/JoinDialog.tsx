import { useState } from 'react';
import * as z from 'zod';
import type { JoinFailure } from '#shared/protocol/desktop';
import { Dialog } from '../../components/Dialog';
import { Field, TextInput } from '../../components/Fields';
import { Notice } from '../../components/Layout';
import { defineSetting } from '../../state/settings';

const lastHost = defineSetting({ key: 'hosting.lastJoined', version: 1, schema: z.string(), fallback: '' });

export function JoinDialog({ onClose }: { onClose: () => void }) {
  const [link, setLink] = useState(lastHost.get());
  const [failure, setFailure] = useState<JoinFailure | null>(null);
  const [busy, setBusy] = useState(false);
  const fingerprint = failure?.fingerprint;

  async function join() {
    setBusy(true);
    lastHost.set(link);
    const outcome = (await window.sauda?.join(link, fingerprint)) ?? null;
    if (!outcome) return location.reload();
    setBusy(false);
    setFailure(outcome);
  }

  return (
    <Dialog
      title="Join a session"
      width={480}
      onClose={onClose}
      submit={{ label: fingerprint ? 'It matches: join' : 'Join', run: join, disabled: busy || !link.trim() }}
    >
      <Field label="The host's link" hint="Your own session stands still until you leave the host.">
        <TextInput
          value={link}
          placeholder="http://192.0.2.7:7283"
          onChange={(text) => {
            setLink(text);
            setFailure(null);
          }}
        />
      </Field>
      {failure && !fingerprint && <Notice tone="error">{failure.message}</Notice>}
      {fingerprint && (
        <Notice tone="warning">
          <span>
            {failure.message} Join only if this is the fingerprint that the instructor&apos;s screen shows:
            <code className="fingerprint">{fingerprint}</code>
          </span>
        </Notice>
      )}
    </Dialog>
  );
}
