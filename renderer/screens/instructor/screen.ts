import type { Screen } from '../../shell/screen';
import { runsSession } from '../../state/caller';
import { ClassView } from './ClassView';
import './instructor.css';

export default {
  panels: [
    {
      id: 'class',
      title: 'Class',
      menu: 'Training',
      order: 610,
      keywords: 'instructor desks students profit refusals leaderboard',
      component: ClassView,
      opens: { width: 1180, height: 540 },
      withoutMember: true,
      available: runsSession,
    },
  ],
} satisfies Screen;
