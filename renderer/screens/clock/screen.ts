import type { Action, Screen } from '../../shell/screen';
import { Clock, Venues } from './ClockBar';
import * as clock from './commands';
import { askRunToExpiry, askSkipTo } from './dialogs';

const pace = { menu: 'Session', keywords: 'clock speed time', available: clock.hasClock } as const;

const skip = (
  id: string,
  title: string,
  order: number,
  run: Action['run'],
  available = clock.canSkip,
): Action => ({
  id: `clock.skip.${id}`,
  title,
  menu: 'Session',
  keywords: 'clock advance skip',
  order,
  run,
  available,
});

export default {
  actions: [
    {
      ...pace,
      id: 'clock.pause',
      title: 'Pause or resume the clock',
      order: 200,
      keys: ['Mod+P'],
      run: clock.togglePause,
    },
    {
      ...pace,
      id: 'clock.faster',
      title: 'Faster',
      order: 210,
      keys: ['Mod+.'],
      run: () => clock.stepSpeed(1),
    },
    {
      ...pace,
      id: 'clock.slower',
      title: 'Slower',
      order: 220,
      keys: ['Mod+,'],
      run: () => clock.stepSpeed(-1),
    },
    skip('5', 'Skip 5 minutes', 300, () => clock.skipMinutes(5)),
    skip('30', 'Skip 30 minutes', 310, () => clock.skipMinutes(30)),
    skip('close', 'Skip to the close', 320, clock.skipToClose, clock.canSkipToClose),
    skip('to', 'Skip to a time…', 330, askSkipTo),
    skip('nextDay', 'Next day', 340, clock.nextDay),
    skip('expiry', 'Run to expiry…', 350, askRunToExpiry),
    {
      ...pace,
      id: 'clock.stopSkip',
      title: 'Stop skipping',
      order: 360,
      available: clock.isSkipping,
      run: clock.stopSkip,
    },
  ],
  statusBar: [
    { id: 'clock', order: 100, component: Clock },
    { id: 'venues', order: 200, component: Venues },
  ],
} satisfies Screen;
