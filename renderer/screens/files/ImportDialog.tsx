import { useRef, useState } from 'react';
import { create } from 'zustand';
import type { ImportKind, ImportPreview } from '#shared/protocol/requests/files';
import { IMPORTS } from '#shared/tables/importKinds';
import { toCsvFile } from '#shared/tables/write';
import { parseDate } from '#shared/units/time';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, optionsOf, Select } from '../../components/Fields';
import { formatCount } from '../../components/format';
import { EmptyState } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { downloadText } from '../../components/download';
import { useSubmit } from '../../connection/hooks';
import { openPanel } from '../../shell/dock';
import { isLocal, isOperator } from '../../state/caller';
import { useDesk } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { useToday } from '../../state/session';
import { toast } from '../../state/toasts';
import { addToBasket } from '../basket/store';
import { addWatchList } from '../watch/lists';
import { Preview } from './Preview';
import { usePreview } from './usePreview';

interface Subject {
  file?: File;
  kind?: ImportKind;
  sheet?: string;
  encoding?: string;
}

/** What the open dialog is about; null while there is none. A file dropped on it takes the place of the last. */
const useSubject = create<Subject | null>(() => null);

export function showImport(subject: Subject): void {
  const open = useSubject.getState();
  useSubject.setState({ kind: open?.kind, ...subject }, true);
  if (open) return;
  showDialog((close) => (
    <ImportDialog
      onClose={() => {
        close();
        useSubject.setState(null, true);
      }}
    />
  ));
}

const KIND_OPTIONS = [
  { value: '' as const, label: 'Detect from the file' },
  ...(Object.keys(IMPORTS) as ImportKind[]).map((value) => ({ value, label: IMPORTS[value].title })),
];
const MEMBERS_KINDS: readonly (ImportKind | undefined)[] = ['clients', 'users', 'positions'];
const SUBMIT_LABELS: Partial<Record<ImportKind, string>> = {
  orders: 'Add to basket',
  watchLists: 'Add to watch',
};

/** Orders and watch lists belong to this terminal, so nothing goes to the exchange. Says whether it was one of them. */
function applyHere({ orders, watchLists }: ImportPreview): boolean {
  if (orders) addToBasket(orders);
  for (const { name, contracts } of watchLists ?? []) addWatchList(name, contracts);
  if (watchLists) openPanel('watch');
  return orders !== undefined || watchLists !== undefined;
}

function ImportDialog({ onClose }: { onClose: () => void }) {
  const { file, kind: chosenKind, sheet, encoding } = useSubject() ?? {};
  const { members, member: deskMember, client } = useDesk();
  const today = useToday();
  const [member, setMember] = useState(deskMember);
  const chooser = useRef<HTMLInputElement>(null);
  const { submit, busy, refusal, clearRefusal } = useSubmit();

  const choices = { kind: chosenKind, sheet, encoding, member: member || undefined };
  const previewed = usePreview(file, choices);
  const preview = previewed?.answer.ok ? previewed.answer.result : undefined;
  const problem = previewed && !previewed.answer.ok ? previewed.answer : undefined;
  const kind = chosenKind ?? preview?.kind;

  function change(changes: Subject) {
    clearRefusal();
    useSubject.setState(
      changes.file
        ? { kind: chosenKind, ...changes }
        : { file, kind: chosenKind, sheet, encoding, ...changes },
      true,
    );
  }

  async function apply() {
    if (!previewed || !preview) return;
    if (!applyHere(preview)) {
      const answer = await submit({
        type: 'file.import',
        content: previewed.content,
        ...choices,
        kind: preview.kind,
      });
      if (!answer?.ok) return;
      toast(
        `${IMPORTS[preview.kind].title}: ${formatCount(answer.result.rows)} read and imported.`,
        'success',
      );
    }
    onClose();
  }

  function saveTemplate() {
    if (!kind || !today) return;
    const rows = IMPORTS[kind].template({ today: parseDate(today), client: client || 'C101' });
    downloadText(`${IMPORTS[kind].title} template.csv`, toCsvFile(rows));
  }

  const mayChooseMember =
    members.length > 1 && (isOperator() || isLocal()) && (MEMBERS_KINDS.includes(kind) || problem);
  return (
    <Dialog
      title="Import"
      width={820}
      onClose={onClose}
      submit={{ label: (kind && SUBMIT_LABELS[kind]) ?? 'Import', run: apply, disabled: !preview || busy }}
      footer={
        <Button onClick={saveTemplate} disabled={!kind}>
          Download template
        </Button>
      }
    >
      <FieldRow>
        <Field label="Kind">
          <Select
            options={KIND_OPTIONS}
            value={chosenKind ?? ''}
            onChange={(value) => change({ kind: value || undefined })}
          />
        </Field>
        {mayChooseMember && (
          <Field label="Member">
            <Select
              options={optionsOf({
                ...Object.fromEntries(members.map((each) => [each.member, each.member])),
                '': 'As each row says',
              })}
              value={member}
              onChange={setMember}
            />
          </Field>
        )}
        <div className="field import-file">
          <Button onClick={() => chooser.current?.click()}>Choose file…</Button>
          <span className="truncated">{file?.name}</span>
          <input
            ref={chooser}
            type="file"
            aria-label="File to import"
            hidden
            onChange={({ target }) => {
              if (target.files?.[0]) change({ file: target.files[0] });
              // So that the same file, once corrected, can be chosen again.
              target.value = '';
            }}
          />
        </div>
      </FieldRow>
      <div className="import-result">
        <RefusalNotice
          refusal={refusal ?? problem}
          onUse={(value, field) => change(field === 'sheet' ? { sheet: value } : { encoding: value })}
        />
        {preview && <Preview preview={preview} />}
        {file && !previewed && <EmptyState title="Reading…" />}
        {(!file || problem) && (
          <EmptyState
            title={problem ? 'Nothing has been imported' : 'Choose a file, or drop one on the window'}
          >
            <p>
              {kind
                ? IMPORTS[kind].about
                : 'Rates and gold prices, a bhavcopy, holidays, clients, users, orders, positions or watch lists. Choose a kind for its template.'}
            </p>
            <p>CSV, TSV or xlsx, up to 20 MB. You see what it would change before anything does.</p>
          </EmptyState>
        )}
      </div>
    </Dialog>
  );
}
