import { Button } from '../../components/Button';
import { Icon } from '../../components/Icon';
import { ActionKey } from '../../shell/ActionKey';
import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { Palette } from './Palette';

const openPalette = () => showDialog((close) => <Palette onClose={close} />);

const PaletteButton = () => (
  <Button className="palette-button" data-tour="palette" aria-label="Find anything" onClick={openPalette}>
    <Icon name="search" /> <span>Find anything</span> <ActionKey action="palette.open" />
  </Button>
);

export default {
  actions: [
    {
      id: 'palette.open',
      title: 'Find a contract or action…',
      menu: 'View',
      order: 10,
      keys: ['Mod+K'],
      run: openPalette,
    },
  ],
  titleBar: [{ id: 'palette', order: 100, component: PaletteButton }],
} satisfies Screen;
