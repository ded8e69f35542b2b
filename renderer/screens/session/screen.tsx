import { useEffect, type ComponentType } from 'react';
import { Button } from '../../components/Button';
import type { Screen } from '../../shell/screen';
import { isLocal, isOperator } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { useSession } from '../../state/session';
import { OpenSession, SaveSession } from './FileDialogs';
import { fileName } from './files';
import { NewSession } from './NewSession';
import './session.css';

const showing = (Shown: ComponentType<{ onClose: () => void }>) => () =>
  showDialog((close) => <Shown onClose={close} />);

function SaveProblem() {
  const problem = useSession(({ status }) => status?.saveError);
  if (!problem) return null;
  return (
    <div className="banner notice" data-tone="error" role="alert">
      <strong>The session is not being saved.</strong> {problem}
      {isLocal() && <Button onClick={showing(SaveSession)}>Save as…</Button>}
    </div>
  );
}

function WindowTitle() {
  const file = useSession(({ status }) => status?.file);
  useEffect(() => {
    const name = file === undefined ? '' : `${file === null ? 'Unsaved session' : fileName(file)} – `;
    document.title = `${name}Sauda TWS (simulation)`;
  }, [file]);
  return null;
}

const canSave = () => isLocal() && useSession.getState().status !== null;

export default {
  actions: [
    {
      id: 'session.new',
      title: 'New session…',
      menu: 'Session',
      order: 10,
      available: () => isLocal() || isOperator(),
      run: showing(NewSession),
    },
    {
      id: 'session.open',
      title: 'Open a session…',
      menu: 'Session',
      order: 20,
      available: isLocal,
      keywords: 'recent',
      run: showing(OpenSession),
    },
    {
      id: 'session.saveAs',
      title: 'Save the session as…',
      menu: 'Session',
      order: 30,
      available: canSave,
      run: showing(SaveSession),
    },
  ],
  banners: [{ id: 'saveProblem', order: 0, component: SaveProblem }],
  overlays: [{ id: 'windowTitle', order: 0, component: WindowTitle }],
} satisfies Screen;
