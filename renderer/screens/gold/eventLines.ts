import { ALTERNATIVE_NAMES, displayGrade } from '#shared/rulebook/goldDelivery';
import type { EventLines, LogLine } from '../../shell/screen';
import type { Tone } from '../../state/toasts';
import { dayAndTime, usd } from './format';

const line = (category: LogLine['category'], tone: Tone, text: string): LogLine => ({
  category,
  tone,
  text,
  announce: true,
});

export const GOLD_EVENT_LINES: EventLines = {
  'delivery.due': ({ contract, action, by }) =>
    line('settlement', 'warning', `${contract} delivery: ${action}, by ${dayAndTime(by)}.`),

  'delivery.matched': (event) => {
    const { client, side, lots, premium } = event;
    const verb = side === 'buy' ? 'take' : 'give';
    return line(
      'settlement',
      side,
      `${client} is matched to ${verb} ${lots} kg of ${displayGrade(event)}, at a premium of ${premium}.`,
    );
  },

  'delivery.settled': ({ client, contract, side, deliveredLots, undeliveredLots, value }) => {
    if (deliveredLots === 0) {
      return line(
        'settlement',
        'warning',
        `${client}'s match for ${undeliveredLots} kg of ${contract} ended in default.`,
      );
    }
    const failed = undeliveredLots > 0 ? ` ${undeliveredLots} kg is in default.` : '';
    const text = `${client} ${side === 'buy' ? 'received' : 'delivered'} ${deliveredLots} kg of ${contract} for ${usd(value)}.${failed}`;
    return line('settlement', failed ? 'warning' : 'success', text);
  },

  'delivery.penalised': ({ client, contract, amount }) =>
    amount.startsWith('-')
      ? line(
          'settlement',
          'error',
          `${client} is charged ${usd(amount.slice(1))} for a delivery default in ${contract}.`,
        )
      : line(
          'settlement',
          'success',
          `${client} is paid ${usd(amount)} for the other side's default in ${contract}.`,
        ),

  'collateral.expired': ({ description, amount }) =>
    line('risk', 'warning', `Collateral of ${usd(amount)} has expired: ${description}.`),

  'shortfall.penalised': ({ member, amount, penalty, days, squareOff, inDefault }) => {
    const state = inDefault ? ' It is in default.' : squareOff ? ' It is in square-off mode.' : '';
    return line(
      'risk',
      'error',
      `${member} is ${usd(amount)} short at the pay-in, day ${days}. Penalty ${usd(penalty)}.${state}`,
    );
  },

  'shortfall.cleared': ({ member }) =>
    line('risk', 'success', `${member} has met the pay-in. Its shortfall is over.`),

  'default.called': ({ alternative, closes }) =>
    line(
      'market',
      'warning',
      `${ALTERNATIVE_NAMES[alternative]} of a defaulter's gold positions: offers until ${dayAndTime(closes)}, in Gold defaults.`,
    ),

  'default.handled': ({ member, action, outcome }) =>
    line('risk', 'error', `${member}'s default. ${action}: ${outcome}`),

  'gold.marginsSet': ({ additionalPercent, specialLongPercent, specialShortPercent }) =>
    line(
      'risk',
      'warning',
      `Gold margins are now: additional ${additionalPercent}%, special ${specialLongPercent}% on longs and ${specialShortPercent}% on shorts.`,
    ),
};
