import * as z from 'zod';
import { Button, IconButton } from '../../components/Button';
import { Spacer } from '../../components/Layout';
import { ActionKey } from '../../shell/ActionKey';
import { openPanel } from '../../shell/dock';
import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { defineSetting, useSetting } from '../../state/settings';
import { Tour } from './Tour';

const welcomed = defineSetting({ key: 'welcomed', version: 1, schema: z.boolean(), fallback: false });

function startTour(): void {
  welcomed.set(true);
  // The panels take the banner's room before the tour measures them.
  setTimeout(
    () =>
      showDialog((close) => (
        <Tour
          onClose={() => {
            close();
            setTimeout(() => openPanel('watch'));
          }}
        />
      )),
    100,
  );
}

/** An offer and not a dialog, so that the first launch can trade at once. */
function Welcome() {
  if (useSetting(welcomed)) return null;
  return (
    <aside className="banner notice welcome" aria-label="Welcome">
      <strong>Welcome.</strong>
      <span>
        The market is simulated and the desk is funded. <ActionKey action="ticket.buy" /> buys,{' '}
        <ActionKey action="ticket.sell" /> sells, and <ActionKey action="palette.open" /> finds anything.
      </span>
      <Button variant="primary" onClick={startTour}>
        Take the tour
      </Button>
      <Spacer />
      <IconButton icon="close" label="Dismiss the welcome" onClick={() => welcomed.set(true)} />
    </aside>
  );
}

export default {
  actions: [
    {
      id: 'help.tour',
      title: 'Take the tour',
      menu: 'Help',
      order: 20,
      keywords: 'introduction guide',
      run: startTour,
    },
  ],
  banners: [{ id: 'welcome', order: 900, component: Welcome }],
} satisfies Screen;
