import { useRef, useState } from 'react';
import { MAX_SCENARIO_LENGTH } from '#shared/protocol/requests/drills';
import type { ScenarioView } from '#shared/protocol/views/drills';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { downloadText } from '../../components/download';
import { Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { useSession } from '../../state/session';
import { useSetting } from '../../state/settings';
import { BriefingText } from './parts';
import { passedDrills } from './state';

interface Entry extends ScenarioView {
  id: string;
  source: { drill: string } | { text: string };
}

/** A file's entry. No shipped drill can have this name. */
const OPENED = '/opened';

/** Editors on Windows offer UTF-16 as "Unicode", and always mark it. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(
    bytes,
  );
}

function Library({ onClose }: { onClose: () => void }) {
  const shipped = useQuery({ type: 'query.drills' });
  const passed = useSetting(passedDrills);
  const isSaved = useSession(({ status }) => status?.file !== null);
  const { submit, busy, refusal, clearRefusal } = useSubmit();
  const [opened, setOpened] = useState<Entry | null>(null);
  const [tooLarge, setTooLarge] = useState<string | null>(null);
  const [chosenId, setChosenId] = useState<string | null>(null);
  const chooser = useRef<HTMLInputElement>(null);

  const entries: Entry[] = (shipped.data ?? []).map((each) => ({
    ...each,
    id: each.drill,
    source: { drill: each.drill },
  }));
  if (opened) entries.push(opened);
  const chosen =
    entries.find(({ id }) => id === chosenId) ??
    entries.find(({ title }) => !passed.includes(title)) ??
    entries[0];

  function choose(id: string) {
    setChosenId(id);
    setTooLarge(null);
    clearRefusal();
  }

  async function open(file: File) {
    clearRefusal();
    setTooLarge(file.size > MAX_SCENARIO_LENGTH ? file.name : null);
    if (file.size > MAX_SCENARIO_LENGTH) return;
    const answer = await submit({ type: 'query.scenario', text: await textOf(file) });
    if (!answer?.ok) return;
    setOpened({ ...answer.result, id: OPENED, source: { text: answer.result.text } });
    setChosenId(OPENED);
  }

  async function saveCopy(entry: Entry) {
    const answer = await submit({ type: 'query.scenario', ...entry.source });
    if (answer?.ok) downloadText(`${entry.id}.yaml`, answer.result.text, 'text/yaml');
  }

  async function start() {
    if (chosen && (await submit({ type: 'drill.start', ...chosen.source }))?.ok) onClose();
  }

  const footer = (
    <>
      <Button onClick={() => chooser.current?.click()}>Open a scenario file…</Button>
      <Button disabled={!chosen || chosen.id === OPENED} onClick={() => chosen && void saveCopy(chosen)}>
        Save a copy to edit
      </Button>
      <span className={isSaved ? 'muted' : 'warning'}>
        {isSaved
          ? 'It starts a new session. This one stays saved.'
          : 'It replaces this session, which is not saved.'}
      </span>
    </>
  );
  const action = { label: busy ? 'Working…' : 'Start', run: start, disabled: !chosen || busy };
  return (
    <Dialog title="Drills" width={900} onClose={onClose} footer={footer} submit={action}>
      <RefusalNotice refusal={refusal ?? shipped.refusal} />
      {tooLarge && (
        <Notice tone="error">
          {tooLarge} is over {MAX_SCENARIO_LENGTH / 1000} KB, the most that a scenario file may be.
        </Notice>
      )}
      <div className="drill-library">
        <div className="drill-list" role="radiogroup" aria-label="Drill">
          {entries.map(({ id, title }, index) => (
            <label key={id}>
              <input
                type="radio"
                name="drill"
                checked={id === chosen?.id}
                autoFocus={id === chosen?.id}
                onChange={() => choose(id)}
              />
              <span className="muted">{id === OPENED ? 'File' : index + 1}</span>
              <span>{title}</span>
              {passed.includes(title) && <span className="success">Passed</span>}
            </label>
          ))}
        </div>
        {chosen && (
          <article className="drill-text" tabIndex={0} aria-label={chosen.title}>
            <h3>{chosen.title}</h3>
            {chosen.summary && <strong>{chosen.summary}</strong>}
            <BriefingText outline={{ ...chosen, briefing: '' }} goals={chosen.goals} />
          </article>
        )}
      </div>
      <input
        ref={chooser}
        type="file"
        accept=".yaml,.yml,.json,.txt"
        aria-label="Scenario file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void open(target.files[0]);
          // So that the same file, once corrected, can be chosen again.
          target.value = '';
        }}
      />
    </Dialog>
  );
}

export const showLibrary = (): void => showDialog((close) => <Library onClose={close} />);
