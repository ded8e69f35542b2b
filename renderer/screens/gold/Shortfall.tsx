import type { ShortfallView } from '#shared/protocol/views/gold';
import { counted } from '#shared/units/counts';
import { withSign } from '../../components/format';
import { Notice } from '../../components/Layout';
import { dayAndTime, usd } from './format';
import { Table } from './Section';

function standing({ amount, days, penalties, squareOff, inDefault }: ShortfallView): string {
  if (Number(amount) === 0) return 'The shortfall has been paid. Its record closes at the next pay-in.';
  const mode = squareOff ? ' Square-off mode: orders may only close positions.' : '';
  const handling = inDefault ? ' In default: the exchange may close the positions.' : '';
  return `${usd(amount)} is unpaid after ${counted(days, 'pay-in')}, with ${usd(penalties)} of penalties in it.${mode}${handling}`;
}

/** One member's shortfall, as both the member and the operator see it. */
export function Shortfall({ shortfall }: { shortfall: ShortfallView }) {
  const { member, amount, squareOff, positions, actions } = shortfall;
  const held = positions.map(
    ({ client, contract, netLots }) => `${client} ${withSign(String(netLots))} ${contract}`,
  );
  return (
    <>
      <div className="gold-lead">
        <Notice tone={Number(amount) === 0 ? 'success' : squareOff ? 'error' : 'warning'}>
          {standing(shortfall)}
        </Notice>
        <span className="muted">Positions: {held.join(', ') || 'none'}</span>
      </div>
      {actions.length > 0 && (
        <Table
          label={`Steps taken on ${member}'s default`}
          rows={actions}
          empty=""
          columns={[
            ['Time', ({ time }) => dayAndTime(time)],
            ['Step', ({ action }) => action],
            ['Reason', ({ reason }) => reason],
            ['Outcome', ({ outcome }) => outcome],
          ]}
        />
      )}
    </>
  );
}
