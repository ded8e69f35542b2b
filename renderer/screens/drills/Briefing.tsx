import { Dialog } from '../../components/Dialog';
import { showDialog } from '../../state/dialogs';
import { useSession } from '../../state/session';
import { hasClock, togglePause } from '../clock/commands';
import { BriefingText } from './parts';
import { useDrill } from './state';

export function Briefing({ onClose }: { onClose: () => void }) {
  const { drill } = useDrill();
  const paused = useSession(({ status }) => status?.paused ?? false);
  if (!drill) return null;
  const waits = paused && drill.endedAt === null;
  function begin() {
    onClose();
    void togglePause();
  }
  return (
    <Dialog
      title={drill.title}
      width={640}
      onClose={onClose}
      closeLabel={waits && hasClock() ? 'Look around first' : 'Close'}
      submit={waits && hasClock() ? { label: 'Start the clock', run: begin, autoFocus: true } : undefined}
      footer={waits && !hasClock() && <span className="muted">Your instructor will start the clock.</span>}
    >
      <BriefingText outline={drill} goals={drill.goals.map(({ text }) => text)} />
    </Dialog>
  );
}

export const showBriefing = (): void => showDialog((close) => <Briefing onClose={close} />);
