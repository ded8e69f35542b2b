import { zipSync } from 'fflate';
import { useEffect, useState } from 'react';
import type { ReportKind } from '#shared/protocol/requests/files';
import { REPORTS } from '#shared/tables/reportKinds';
import { counted } from '#shared/units/counts';
import { Button } from '../../components/Button';
import { Select, TextInput } from '../../components/Fields';
import { calendarDate } from '../../components/format';
import { EmptyState, Spacer, Toolbar } from '../../components/Layout';
import { ListBox } from '../../components/ListBox';
import { downloadText } from '../../components/download';
import { request, type Answer } from '../../connection';
import { useQuery } from '../../connection/hooks';
import { runAction } from '../../shell/actions';
import { isLocal } from '../../state/caller';
import { useMember } from '../../state/desk';
import { useToday } from '../../state/session';
import { toast } from '../../state/toasts';
import { FileContents } from './FileContents';

const KINDS = Object.keys(REPORTS) as ReportKind[];
const GROUPS = [
  { title: 'Your files', kinds: KINDS.filter((kind) => REPORTS[kind].isPrivate) },
  { title: "The market's files", kinds: KINDS.filter((kind) => !REPORTS[kind].isPrivate) },
];

const download = (kind: ReportKind, date: string, member: string) =>
  request({ type: 'file.download', kind, date, member });

/** Fetches a file again whenever `version` changes. Undefined while it is on the way, or without a kind. */
function useFile(kind: ReportKind | undefined, date: string, member: string, version: string) {
  const key = [kind, date, member, version].join(' ');
  const [latest, setLatest] = useState<{ key: string; answer: Answer<'file.download'> }>();
  useEffect(() => {
    if (!kind) return;
    let isWanted = true;
    void download(kind, date, member).then((answer) => isWanted && setLatest({ key, answer }));
    return () => void (isWanted = false);
  }, [kind, date, member, key]);
  return latest?.key === key ? latest.answer : undefined;
}

async function saveAll(kinds: readonly ReportKind[], date: string, member: string): Promise<void> {
  const files: Record<string, Uint8Array> = {};
  for (const kind of kinds) {
    const answer = await download(kind, date, member);
    if (!answer.ok) return toast(answer.message, 'error');
    files[answer.result.name] = new TextEncoder().encode(answer.result.text);
  }
  downloadText(`Extranet ${date}.zip`, zipSync(files, { level: 1 }), 'application/zip');
}

function Files({ today, settled }: { today: string; settled: string[] }) {
  const member = useMember();
  const [chosenDate, setDate] = useState<string>();
  const [chosenKind, setKind] = useState<ReportKind>();
  const [search, setSearch] = useState('');
  const [refreshes, setRefreshes] = useState(0);

  const date = chosenDate ?? settled.at(-1) ?? today;
  const isSettled = settled.includes(date);
  const isReady = (each: ReportKind): boolean => isSettled || REPORTS[each].isIntraday === true;
  const kind = chosenKind ?? (isSettled ? 'bhavcopy' : 'trades');
  const answer = useFile(
    isReady(kind) ? kind : undefined,
    date,
    member,
    `${today} ${isSettled} ${refreshes}`,
  );
  const file = answer?.ok ? answer.result : undefined;
  const groups = GROUPS.map(({ title, kinds }) => ({
    title,
    options: kinds.map((value) => ({
      value,
      label: REPORTS[value].title,
      hint: isReady(value) ? '' : 'at close',
    })),
  }));
  const dates = [...new Set([...settled, today])].reverse();

  return (
    <>
      <Toolbar>
        <Select
          aria-label="Date"
          options={dates.map((value) => ({
            value,
            label: `${calendarDate(value)}${value === today ? ' (today)' : ''}`,
          }))}
          value={date}
          onChange={setDate}
        />
        <TextInput
          aria-label="Find in the file"
          placeholder="Find in the file"
          value={search}
          onChange={setSearch}
        />
        {date === today && <Button onClick={() => setRefreshes(refreshes + 1)}>Refresh</Button>}
        <Spacer />
        <Button variant="primary" disabled={!file} onClick={() => file && downloadText(file.name, file.text)}>
          Save file
        </Button>
        <Button onClick={() => void saveAll(KINDS.filter(isReady), date, member)}>Save all</Button>
        {isLocal() && <Button onClick={() => runAction('files.downloads')}>Automatic…</Button>}
      </Toolbar>
      <div className="extranet">
        <ListBox label="Files" groups={groups} value={kind} onChange={setKind} />
        <div className="extranet-file">
          {file && <FileContents key={kind} id={`extranet.${kind}`} text={file.text} search={search} />}
          {!answer && (
            <EmptyState title={isReady(kind) ? 'Loading…' : "This file comes out at the day's close"} />
          )}
          {answer && !answer.ok && (
            <EmptyState title="This file cannot be shown">{answer.message}</EmptyState>
          )}
          {file && (
            <div className="extranet-facts">
              <span className="truncated">{file.name}</span>
              <span>
                {REPORTS[kind].isUdiff ? 'UDiFF layout' : 'Our own layout'}; right-click for all columns
              </span>
              <span>{counted(file.rows, 'row')}</span>
              {file.provisional && <span className="warning">Provisional until midnight</span>}
            </div>
          )}
        </div>
      </div>
    </>
  );
}

/** Every day's files, for as far back as the session goes. */
export function Extranet() {
  const today = useToday();
  const { data: settled } = useQuery({ type: 'query.days' });
  return today && settled ? <Files today={today} settled={settled} /> : null;
}
