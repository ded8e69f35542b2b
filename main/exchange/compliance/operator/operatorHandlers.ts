import { Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { OPERATOR_REQUESTS } from '#shared/protocol/requests/operator';
import type { Exchange } from '../../exchange';
import { deriveFromLegs } from '../../listing/bands';
import type { Contract } from '../../listing/contract';
import { checkNotExpired } from '../../orders/checks';
import { calendarOf, editHolidays, removeSpecialSession, setSpecialSession } from '../../time/calendarEdits';
import { addBond, checkBond } from './bonds';
import { cancelOrders, halt, resume } from './halts';
import { closeEarly, extendHours, marketControlsView } from './hours';
import { figureViews, overrideFigure } from './overrides';

type Edge = NonNullable<RequestOf<'band.relax'>['edge']>;

function widenOption(exchange: Exchange, option: Contract, edge: Edge): void {
  const step = Math.ceil((option.upper - option.lower) / 2);
  if (edge !== 'upper') option.lower = Math.max(1, option.lower - step);
  if (edge !== 'lower') option.upper += step;
  option.touch();
  for (const strategy of option.strategies) deriveFromLegs(strategy);
  const [lowerBand, upperBand] = [option.priceText(option.lower), option.priceText(option.upper)];
  exchange.emit({
    type: 'band.widened',
    time: exchange.clock.text,
    contract: option.symbol,
    lowerBand,
    upperBand,
  });
}

export const OPERATOR_HANDLERS: Handlers<typeof OPERATOR_REQUESTS, Exchange> = {
  'market.halt': halt,
  'market.resume': resume,
  'market.extend': extendHours,
  'market.closeEarly': closeEarly,
  'market.cancelOrders': (exchange, request) => ({ cancelled: cancelOrders(exchange, request) }),
  'query.marketControls': marketControlsView,

  'band.relax': (exchange, { contract: symbol, edge = 'both' }) => {
    const contract = exchange.listing.require(symbol);
    checkNotExpired(contract);
    if (contract.isStrategy()) {
      throw new Refusal(
        'INVALID_COMMAND',
        `${symbol} takes its band from its legs. Relax theirs.`,
        'contract',
      );
    }
    if (contract.kind === 'future') exchange.bands.widen(contract, edge);
    else widenOption(exchange, contract, edge);
    return { lowerBand: contract.priceText(contract.lower), upperBand: contract.priceText(contract.upper) };
  },

  'holiday.set': (exchange, request) => editHolidays(exchange, [request]),
  'specialSession.set': setSpecialSession,
  'specialSession.remove': removeSpecialSession,
  'query.calendar': (exchange, { year }) => calendarOf(exchange, year),

  'bond.add': (exchange, request) => ({ underlying: addBond(exchange, request) }),
  'query.bondCheck': checkBond,

  'figure.set': overrideFigure,
  'query.figures': figureViews,

  'notice.broadcast': (exchange, { text }) => {
    const { notices } = exchange.compliance;
    const notice = { noticeId: notices.length + 1, time: exchange.clock.text, text };
    notices.push(notice);
    exchange.emit({ type: 'notice.issued', ...notice });
  },
  'query.notices': ({ compliance }) => [...compliance.notices],
};
