import type { Handlers } from '#shared/protocol/requests';
import type { CORRECTION_REQUESTS } from '#shared/protocol/requests/corrections';
import type { ExchangeTradeView } from '#shared/protocol/views/corrections';
import { formatInstant } from '#shared/units/time';
import type { Exchange } from '../../exchange';
import type { Party, Trade } from '../../matching/tradeLog';
import { tradeStatus } from '../../views/orders';
import { annulmentCheckView, annulmentViews, publishedView } from '../annulment/annulmentViews';
import { impose } from '../annulment/ownMotion';
import { modifyTrade } from './modification';
import { simulateGiveUp } from './simulatedGiveUp';

const DEFAULT_TRADES = 500;

const isModified = ({ order, booked }: Party): boolean => order !== undefined && order.account !== booked;

const exchangeTradeView = (trade: Trade): ExchangeTradeView => ({
  tradeId: trade.id,
  time: formatInstant(trade.time),
  contract: trade.contract.symbol,
  price: trade.contract.priceText(trade.price),
  lots: trade.lots,
  buyMember: trade.buy.booked.member.code,
  sellMember: trade.sell.booked.member.code,
  status: tradeStatus(trade, isModified(trade.buy) || isModified(trade.sell)),
});

export const CORRECTION_HANDLERS: Handlers<typeof CORRECTION_REQUESTS, Exchange> = {
  'trade.modify': modifyTrade,

  'cpCode.add': ({ compliance }, request) => compliance.giveUps.addCode(request),
  'query.cpCodes': ({ compliance }) => compliance.giveUps.codes(),
  'giveUp.decide': ({ compliance }, request) => compliance.giveUps.decide(request),
  'giveUp.simulate': (exchange, { member }) => simulateGiveUp(exchange, exchange.members.require(member)),
  'query.giveUps': ({ compliance, members }, { member }) => compliance.giveUps.views(members.require(member)),

  'annulment.request': ({ compliance }, request) => compliance.annulments.request(request),
  'query.annulmentCheck': annulmentCheckView,
  'annulment.answer': ({ compliance }, request) => compliance.annulments.answer(request),
  'annulment.decide': ({ compliance }, { annulmentId }) => compliance.annulments.decideNow(annulmentId),
  'annulment.requestReview': ({ compliance }, request) => compliance.reviews.request(request),
  'annulment.decideReview': ({ compliance }, request) => compliance.reviews.decide(request),
  'annulment.impose': impose,
  'query.annulments': (exchange, { member }) => annulmentViews(exchange, member),
  'query.publishedAnnulments': ({ compliance }) => compliance.annulments.all.map(publishedView),

  'query.exchangeTrades': ({ trades, listing }, { contract, limit = DEFAULT_TRADES }) => {
    const only = contract === undefined ? undefined : listing.require(contract);
    const latest: Trade[] = [];
    for (let place = trades.today.length - 1; place >= 0 && latest.length < limit; place--) {
      if (!only || trades.today.contractAt(place) === only) latest.push(trades.today.read(place));
    }
    return latest.map(exchangeTradeView);
  },
};
