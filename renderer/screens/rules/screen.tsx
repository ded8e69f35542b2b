import { useEffect } from 'react';
import { REFUSALS } from '#shared/protocol/reasons';
import { Dialog } from '../../components/Dialog';
import { onRefusal, type Refused } from '../../connection';
import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { RuleReference } from './RuleReference';
import './rules.css';

/** A lost connection is the terminal's own trouble, and has no rule. */
const hasRule = ({ reason }: Refused): boolean => reason in REFUSALS;

/** A dialog, because the refusal may itself be in one, and the form behind it must keep what was typed. */
function showRuleFor(refusal: Refused | undefined): void {
  showDialog((close) => (
    <Dialog title="Rule reference" width={960} onClose={close}>
      <div className="rules-dialog">
        <RuleReference refusal={refusal} />
      </div>
    </Dialog>
  ));
}

let lastRefusal: Refused | undefined;

function LastRefusalKeeper() {
  useEffect(() => onRefusal((refusal) => (lastRefusal = hasRule(refusal) ? refusal : lastRefusal)), []);
  return null;
}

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
  actions: [
    {
      id: 'rules.lastRefusal',
      title: 'Rule behind the last refusal',
      menu: 'Help',
      order: 160,
      keywords: 'why refused rejected',
      available: () => lastRefusal !== undefined,
      run: () => showRuleFor(lastRefusal),
    },
  ],
  overlays: [{ id: 'rules.lastRefusal', order: 900, component: LastRefusalKeeper }],
  refusalLinks: [{ id: 'rule', label: 'Rule', applies: hasRule, run: showRuleFor }],
} satisfies Screen;
