import { useState } from 'react';
import type { RequestOf } from '#shared/protocol/requests';
import { USUAL_PORT } from '#shared/protocol/requests/hosting';
import type { ListenerView } from '#shared/protocol/views/hosting';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Checkbox, Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { openPanel } from '../../shell/dock';
import { PathField } from '../session/PathField';

const REACH = optionsOf({ machine: 'This computer only', network: 'Any computer on the network' });

function Listening({ listener: { links, network, fingerprint } }: { listener: ListenerView }) {
  return (
    <div className="hosting-links">
      <span className="field-label">
        {network
          ? 'Others join from their own app or a browser, at'
          : 'On this computer, join in a browser at'}
      </span>
      {links.map((link) => (
        <strong key={link}>{link}</strong>
      ))}
      {fingerprint && (
        <span className="muted">
          Certificate fingerprint <code className="fingerprint">{fingerprint}</code>
        </span>
      )}
    </div>
  );
}

function StartHosting({ onClose, fixed }: { onClose: () => void; fixed: ListenerView | undefined }) {
  const [reach, setReach] = useState<'machine' | 'network'>('machine');
  const [port, setPort] = useState('');
  const [secure, setSecure] = useState(false);
  const [certificate, setCertificate] = useState('');
  const [key, setKey] = useState('');
  const { submit, busy, refusal } = useSubmit();
  const portIsValid = /^\d{0,5}$/.test(port.trim()) && Number(port) <= 65_535;

  const request: RequestOf<'hosting.start'> = {
    type: 'hosting.start',
    network: reach === 'network',
    port: port.trim() ? Number(port) : undefined,
    tls: secure ? { certificate: certificate.trim(), key: key.trim() } : undefined,
  };
  const disabled = busy || !portIsValid || (secure && !(certificate.trim() && key.trim()));
  return (
    <Dialog
      title="Host a session"
      width={500}
      onClose={onClose}
      submit={{ label: 'Start hosting', run: () => submit(request), disabled }}
    >
      <p className="muted">Others trade in this same market, each at a desk with its own login.</p>
      {fixed && (
        <p>
          “sauda serve” already takes logins at {fixed.links.join(' or ')}
          {fixed.network ? '.' : ', from this computer only.'} Hosting opens a second address.
        </p>
      )}
      <FieldRow>
        <Field label="Who can connect">
          <Select options={REACH} value={reach} onChange={setReach} />
        </Field>
        <Field label="Port" hint={!portIsValid && 'A number up to 65535.'}>
          <TextInput
            value={port}
            onChange={setPort}
            invalid={!portIsValid}
            placeholder={`${USUAL_PORT}, or any that is free`}
          />
        </Field>
      </FieldRow>
      <Checkbox label="Encrypt with TLS, using my certificate" checked={secure} onChange={setSecure} />
      {secure && (
        <PathField purpose="pem" label="Certificate (PEM)" value={certificate} onChange={setCertificate} />
      )}
      {secure && <PathField purpose="pem" label="Its key (PEM)" value={key} onChange={setKey} />}
      {request.network && !secure && (
        <Notice tone="warning">
          Without TLS, anyone on the network can read passwords and orders as they pass.
        </Notice>
      )}
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export function HostDialog({ onClose }: { onClose: () => void }) {
  const { data } = useQuery({ type: 'query.hosting' });
  const { submit, refusal } = useSubmit();
  if (!data) return null;
  const started = data.listeners.find(({ fixed }) => !fixed);
  if (!started) return <StartHosting onClose={onClose} fixed={data.listeners[0]} />;

  function showClass() {
    onClose();
    openPanel('class');
  }
  return (
    <Dialog
      title="This session is being hosted"
      width={500}
      onClose={onClose}
      closeLabel="Close"
      submit={{ label: 'Show the class', run: showClass, autoFocus: true }}
      footer={<Button onClick={() => void submit({ type: 'hosting.stop' })}>Stop hosting</Button>}
    >
      <Listening listener={started} />
      <p className="muted">
        Logged in now: {data.usersOnline}. Stopping disconnects them; their desks and logins stay.
      </p>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
