import type { FilePurpose } from '#shared/protocol/desktop';
import { Button } from '../../components/Button';
import { Field, TextInput } from '../../components/Fields';

interface Props {
  purpose: FilePurpose;
  label?: string;
  value: string;
  onChange: (path: string) => void;
}

/** A browser cannot choose among the host's files, so there the path is typed. */
export function PathField({ purpose, label = 'File', value, onChange }: Props) {
  const browse = async () => onChange((await window.sauda?.chooseFile(purpose)) ?? value);
  return (
    <div className="path-field">
      <Field label={window.sauda ? label : `${label}, on the computer that runs the exchange`}>
        <TextInput value={value} onChange={onChange} />
      </Field>
      {window.sauda && <Button onClick={() => void browse()}>Browse…</Button>}
    </div>
  );
}
