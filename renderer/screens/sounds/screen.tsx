import { useEffect } from 'react';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Checkbox } from '../../components/Fields';
import { Spacer } from '../../components/Layout';
import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { onNews } from '../../state/log';
import { useSetting } from '../../state/settings';
import { play, soundOf, SOUNDS, soundsOn, type Sound } from './sounds';

function SoundChoices({ onClose }: { onClose: () => void }) {
  const on = useSetting(soundsOn);
  return (
    <Dialog title="Sounds" width={400} onClose={onClose}>
      {(Object.keys(SOUNDS) as Sound[]).map((sound) => (
        <div key={sound} className="checkbox">
          <Checkbox
            label={SOUNDS[sound].label}
            checked={on.includes(sound)}
            onChange={(checked) =>
              soundsOn.set(checked ? [...on, sound] : on.filter((each) => each !== sound))
            }
          />
          <Spacer />
          <Button aria-label={`Play the ${sound} sound`} onClick={() => play(sound)}>
            Play
          </Button>
        </div>
      ))}
    </Dialog>
  );
}

function Chimes() {
  useEffect(
    () =>
      onNews((lines) => {
        const called = new Set(lines.map(soundOf));
        for (const sound of soundsOn.get()) if (called.has(sound)) play(sound);
      }),
    [],
  );
  return null;
}

export default {
  actions: [
    {
      id: 'view.sounds',
      title: 'Sounds…',
      menu: 'View',
      order: 310,
      keywords: 'audio beep mute',
      run: () => showDialog((close) => <SoundChoices onClose={close} />),
    },
  ],
  overlays: [{ id: 'chimes', order: 0, component: Chimes }],
} satisfies Screen;
