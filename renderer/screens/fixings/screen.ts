import type { Screen } from '../../shell/screen';
import { Fixings } from './Fixings';

export default {
  panels: [
    {
      id: 'fixings',
      title: 'Fixings',
      menu: 'Settlement',
      order: 200,
      keywords: 'reference rate RBI FBIL MIBOR FIMMDA NDS-OM auction yield closing spot outside sources',
      component: Fixings,
      opens: { width: 680, height: 420 },
      withoutMember: true,
    },
  ],
} satisfies Screen;
