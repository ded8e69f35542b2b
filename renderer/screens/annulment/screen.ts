import type { Screen } from '../../shell/screen';
import { Annulment } from './Annulment';
import { STATUS_TONES } from './columns';
import './annulment.css';

export default {
  panels: [
    {
      id: 'annulment',
      title: 'Trade annulment',
      menu: 'Admin',
      order: 310,
      keywords: 'price reset erroneous fat finger review',
      component: Annulment,
      opens: { width: 1090, height: 440 },
    },
  ],
  eventLines: {
    'annulment.updated': ({ status, message }) => ({
      category: 'admin',
      tone: STATUS_TONES[status],
      text: message,
      announce: true,
    }),
  },
} satisfies Screen;
