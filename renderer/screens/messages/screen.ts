import type { Screen } from '../../shell/screen';
import { CORE_LINES } from './lines';
import { LogKeeper } from './LogKeeper';
import { MessageLog } from './MessageLog';

export default {
  panels: [
    {
      id: 'messages',
      title: 'Message log',
      menu: 'Orders',
      order: 840,
      keys: ['F10'],
      keywords: 'events refusals',
      component: MessageLog,
      opens: 'log',
      withoutMember: true,
      mountsEarly: true,
    },
  ],
  overlays: [{ id: 'log', order: 0, component: LogKeeper }],
  eventLines: CORE_LINES,
} satisfies Screen;
