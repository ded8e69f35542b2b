import { clockTime } from '../../components/format';
import { tabbedPanel } from '../../components/tabbedPanel';
import type { LogLine, Screen } from '../../shell/screen';
import { isOperator } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { AuditLog } from '../admin/AuditLog';
import { Requests } from '../annulment/Requests';
import { Applications } from './Applications';
import { Calendar } from './Calendar';
import { ExchangeTrades } from './ExchangeTrades';
import { Market } from './Market';
import { BandDialog } from './marketDialogs';
import { Members } from './Members';
import { NoticeList, Notices } from './Notices';
import { groupOf, RuleFigures } from './RuleFigures';

const operatorConsole = tabbedPanel(
  {
    id: 'operator',
    title: 'Operator console',
    menu: 'Operator',
    order: 100,
    opens: { width: 1000, height: 530 },
    withoutMember: true,
  },
  'operator',
  [
    {
      id: 'market',
      label: 'Market',
      title: 'Halts, hours, bands and bonds',
      keywords: 'resume extend close early relax cancel',
      component: Market,
    },
    {
      id: 'calendar',
      label: 'Calendar',
      title: 'Holidays and special sessions',
      keywords: 'calendar Muhurat Saturday mock',
      component: Calendar,
    },
    { id: 'figures', label: 'Rule figures', title: 'Override rule figures', component: RuleFigures },
    {
      id: 'members',
      label: 'Members',
      title: 'Members and CP codes',
      keywords: 'participant custodian',
      component: Members,
    },
    {
      id: 'applications',
      label: 'Applications',
      title: "Members' applications",
      keywords: 'approve permission',
      component: Applications,
    },
    {
      id: 'annulments',
      label: 'Annulments',
      title: 'Annulment requests and reviews',
      keywords: 'committee',
      component: Requests,
    },
    {
      id: 'trades',
      label: 'Trades',
      title: "Annul on the exchange's own motion",
      keywords: 'suo moto',
      component: ExchangeTrades,
    },
    { id: 'notices', label: 'Notices', title: 'Broadcast a notice', component: Notices },
    { id: 'audit', label: 'Audit log', title: "Exchange's audit log", component: AuditLog },
  ],
);

const news = (text: string, tone: LogLine['tone'] = 'info'): LogLine => ({
  category: 'market',
  tone,
  text,
  announce: true,
});

export default {
  panels: [
    operatorConsole.panel,
    {
      id: 'notices',
      title: 'Exchange notices',
      menu: 'Market',
      order: 900,
      component: NoticeList,
      opens: 'log',
      withoutMember: true,
    },
  ],
  actions: operatorConsole.actions,
  contractActions: [
    {
      id: 'band.relax',
      label: 'Relax the band…',
      order: 900,
      applies: isOperator,
      run: (contract) => showDialog((close) => <BandDialog contract={contract} onClose={close} />),
    },
  ],
  eventLines: {
    'market.halted': ({ venue, underlying, reason }) =>
      news(
        `Trading is halted ${underlying ? `in ${underlying}` : `at ${venue}`}${reason ? `: ${reason}` : '.'}`,
        'warning',
      ),
    'market.resumed': ({ venue, underlying }) =>
      news(`The halt ${underlying ? `in ${underlying}` : `at ${venue}`} is lifted.`, 'success'),
    'market.hoursChanged': ({ venue, closes }) =>
      news(`${venue} will close at ${clockTime(closes).slice(0, 5)} today.`, 'warning'),
    'calendar.changed': ({ message }) => news(message),
    'bond.added': ({ underlying }) => news(`Futures and options on ${underlying} are listed.`),
    'figure.changed': ({ figure, label, value }) =>
      news(`Rule changed. ${groupOf(figure)}. ${label}: ${value}.`),
    'notice.issued': ({ text }) => news(`Notice: ${text}`, 'warning'),
  },
} satisfies Screen;
