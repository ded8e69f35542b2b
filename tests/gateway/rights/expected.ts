/**
 * Who may send each request, written apart from the rules that it checks.
 * D dealer, A member admin, C clearing member (+ also for the members it clears), O the operator from anywhere,
 * L whoever is at the host machine, in any role.
 */
const BY_CALLERS = {
  DACO: `query.underlyings query.contracts query.futures query.search query.contract query.quotes query.depth query.book
    query.optionChain query.candles query.tape query.payoff query.fixings query.days query.dailyCandles query.status
    market.watch query.members query.cpCodes query.publishedAnnulments query.marketControls query.calendar
    query.figures query.notices query.orders query.queue query.users query.memberLimits query.giveUps
    query.annulments receipts.deposit receipts.buy delivery.intend delivery.withdraw delivery.place delivery.cancel
    delivery.payIn default.offer query.defaults query.deliveryBook query.drill query.drillChart query.drills
    file.preview terminal.resume terminal.logout terminal.changePassword query.terminal`,
  'DAC+O': `query.trades query.positions query.margin query.marginDetail query.positionLimits query.exposure
    query.clients query.settlement query.statement query.ledger query.profitHistory query.collateral query.delivery
    file.download terminal.login`,
  DO: `order.place order.modify order.cancel order.cancelAll multileg.place basket.place query.orderCheck
    query.modifyCheck query.multilegCheck query.basketCheck quotes.place quotes.modify quotes.cancel`,
  AO: `client.add client.update user.add user.update admin.cancelOrder admin.cancelAll query.dealerPositions
    limit.setUser limit.setClient permission.requestOwnAccount permission.requestDealThrough permission.withdraw
    query.permissions query.baseCapital query.audit trade.modify annulment.request query.annulmentCheck
    annulment.answer annulment.requestReview`,
  'AC+OL': 'collateral.deposit collateral.withdraw collateral.lodge collateral.pledge collateral.release',
  AOL: 'login.reset login.tie login.remove query.logins file.import',
  CO: 'giveUp.decide',
  O: `audit.note member.add order.cancelDisconnected price.setBase underlying.set fixing.set bondTrades.set volatility.set
    permission.decide cpCode.add annulment.decide annulment.decideReview annulment.impose query.exchangeTrades
    market.halt market.resume market.extend market.closeEarly market.cancelOrders band.relax holiday.set
    specialSession.set specialSession.remove bond.add query.bondCheck figure.set notice.broadcast
    default.handle default.realiseCollateral gold.setMargins gold.setSettlementPrice query.goldClearing
    import.fixings import.prices import.holidays import.clients import.users import.positions`,
  OL: `giveUp.simulate session.start clock.advance clock.nextDay clock.runToExpiry
    clock.stopSkip clock.set query.state query.hosting class.add class.seat class.remove query.class news.publish
    market.shock drill.begin drill.start query.drillResults query.scenario`,
  L: `session.open session.saveAs query.sessionFiles query.settings settings.save terminal.actAs hosting.start
    hosting.stop file.export downloads.set downloads.delta query.downloads`,
};

export const EXPECTED = Object.fromEntries(
  Object.entries(BY_CALLERS).flatMap(([callers, types]) => types.split(/\s+/).map((type) => [type, callers])),
);
