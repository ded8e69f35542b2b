import { useState } from 'react';
import type { NoticeView } from '#shared/protocol/views/operator';
import { Button } from '../../components/Button';
import { Form, TextInput } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';

const COLUMNS: column.Column<NoticeView>[] = [
  column.idColumn('noticeId', 'No.', { width: 54, initialSort: 'desc' }),
  column.dateColumn('time', 'Date', { colId: 'date' }),
  column.timeColumn('time'),
  column.textColumn('text', 'Notice', { flex: 1, minWidth: 200, tooltipField: 'text' }),
];

const EMPTY = {
  title: 'No notices',
  hint: "The operator's notices reach every terminal at once, and are kept here.",
};
const rowId = ({ noticeId }: NoticeView) => String(noticeId);

function Compose() {
  const [text, setText] = useState('');
  const { submit, busy, refusal } = useSubmit();
  async function send() {
    if ((await submit({ type: 'notice.broadcast', text: text.trim() }))?.ok) setText('');
  }
  return (
    <>
      <Form className="toolbar" onSubmit={send}>
        <TextInput
          aria-label="Notice to every terminal"
          placeholder="Notice to every terminal"
          data-autofocus
          style={{ flex: 1 }}
          value={text}
          onChange={setText}
        />
        <Button type="submit" variant="primary" disabled={busy || !text.trim()}>
          Broadcast
        </Button>
      </Form>
      <RefusalNotice refusal={refusal} />
    </>
  );
}

export function NoticeList() {
  const { data, refusal } = useQuery({ type: 'query.notices' });
  return <Grid id="notices" columns={COLUMNS} rowId={rowId} rows={data} refusal={refusal} empty={EMPTY} />;
}

export const Notices = () => (
  <>
    <Compose />
    <NoticeList />
  </>
);
