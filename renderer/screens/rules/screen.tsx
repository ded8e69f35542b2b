import { REFUSALS } from '#shared/protocol/reasons';
import { Dialog } from '../../components/Dialog';
import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { RuleReference } from './RuleReference';
import './rules.css';

export default {
  panels: [
    {
      id: 'rules',
      title: 'Rule reference',
      menu: 'Help',
      order: 150,
      keywords: 'rules circular regulation source why refused not simulated',
      component: RuleReference,
      opens: { width: 960, height: 580 },
      withoutMember: true,
    },
  ],
  refusalLinks: [
    {
      id: 'rule',
      label: 'Rule',
      applies: ({ reason }) => reason in REFUSALS,
      // A dialog, because the refusal may itself be in one, and the form behind it must keep what was typed.
      run: (refusal) =>
        showDialog((close) => (
          <Dialog title="Rule reference" width={960} onClose={close}>
            <div className="rules-dialog">
              <RuleReference refusal={refusal} />
            </div>
          </Dialog>
        )),
    },
  ],
} satisfies Screen;
