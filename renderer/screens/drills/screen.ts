import type { Screen } from '../../shell/screen';
import { runsSession } from '../../state/caller';
import { canSkip, hasClock } from '../clock/commands';
import { showBriefing } from './Briefing';
import { showDebrief } from './Debrief';
import { askNews, askShock } from './instructorDialogs';
import { showLibrary } from './Library';
import { DrillBanner, DrillFollower, GoalsPanel, skipToNextStop } from './Live';
import { Results } from './Results';
import { currentDrill } from './state';

const menu = 'Training';

export default {
  actions: [
    {
      id: 'drills.open',
      title: 'Drills…',
      menu,
      order: 100,
      keywords: 'scenario lesson case practice exercise',
      available: runsSession,
      run: showLibrary,
    },
    {
      id: 'drill.briefing',
      title: 'Drill briefing',
      menu,
      order: 120,
      available: () => currentDrill() !== null,
      run: showBriefing,
    },
    {
      id: 'drill.skip',
      title: "Skip to the drill's next step",
      menu,
      order: 130,
      available: () => canSkip() && Boolean(currentDrill()?.nextStop),
      run: skipToNextStop,
    },
    {
      id: 'drill.debrief',
      title: 'Drill debrief',
      menu,
      order: 140,
      available: () => Boolean(currentDrill()?.endedAt),
      run: showDebrief,
    },
    {
      id: 'market.news',
      title: 'Publish news…',
      menu,
      order: 310,
      keywords: 'headline instructor',
      available: hasClock,
      run: askNews,
    },
    {
      id: 'market.shock',
      title: 'Price shock…',
      menu,
      order: 320,
      keywords: 'move crash instructor',
      available: hasClock,
      run: askShock,
    },
  ],
  panels: [
    { id: 'drill', title: 'Drill goals', menu, order: 110, component: GoalsPanel, opens: 'chart' },
    {
      id: 'drillResults',
      title: 'Drill results',
      menu,
      order: 330,
      keywords: 'class marks export',
      component: Results,
      opens: { width: 860, height: 380 },
      withoutMember: true,
      available: runsSession,
    },
  ],
  banners: [{ id: 'drill', order: 500, component: DrillBanner }],
  overlays: [{ id: 'drill', order: 500, component: DrillFollower }],
  eventLines: {
    news: ({ headline }) => ({
      category: 'market',
      tone: 'warning',
      text: `News: ${headline}`,
      announce: true,
    }),
    'drill.goalJudged': ({ goal, met }) => ({
      category: 'admin',
      tone: met ? 'success' : 'error',
      text: `Goal ${met ? 'met' : 'missed'}: ${goal}`,
      announce: !met,
    }),
    'drill.ended': ({ goalsMet, goals }) => ({
      category: 'admin',
      text: `The drill is over: ${goalsMet} of ${goals} goals met.`,
    }),
  },
} satisfies Screen;
