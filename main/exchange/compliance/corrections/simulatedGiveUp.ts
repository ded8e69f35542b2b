import { Refusal } from '#shared/protocol/refusal';
import { CRORE, Money } from '#shared/units/money';
import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import { nearMonthOf } from '../../listing/listing';
import { opposite, sideOf } from '../../matching/order';
import type { Member } from '../../membership/member';
import { checkTrading } from '../../orders/checks';
import { draftTerms } from '../../orders/drafts';

const BROKER = 'SIMBROKER';
const BROKER_NAME = 'Simulated trading member';
const COLLATERAL = new Money(100 * CRORE);
const LOTS = 25;

function requireFree({ members, compliance }: Exchange, clearer: Member, cpCode: string): void {
  if (clearer.clearingMember || clearer.code === BROKER) {
    throw new Refusal(
      'NOT_ELIGIBLE',
      `${clearer.code} is not a clearing member, so it cannot take up trades.`,
      'member',
    );
  }
  const broker = members.find(BROKER);
  const isRegistered = compliance.giveUps.codes().some((each) => each.cpCode === cpCode);
  const isTaken = isRegistered
    ? !broker?.accounts.has(cpCode)
    : clearer.accounts.has(cpCode) || broker?.accounts.has(cpCode);
  if (isTaken || (broker && broker.name !== BROKER_NAME)) {
    throw new Refusal(
      'ALREADY_EXISTS',
      `The simulation needs the codes ${BROKER} and ${cpCode}, and one is in use.`,
    );
  }
}

/** Gives someone playing the clearing member something to decide. The trade is an ordinary one, against the book. */
export function simulateGiveUp(exchange: Exchange, clearer: Member): void {
  const { members, underlyings, clearing, compliance, orders } = exchange;
  const cpCode = `SIMFUND${clearer.id + 1}`;
  requireFree(exchange, clearer, cpCode);
  const contract = expectDefined(nearMonthOf(underlyings.require('USDINR')), 'the near USDINR future');
  checkTrading(exchange, contract);
  const side = (members.find(BROKER)?.orders.length ?? 0) % 2 === 0 ? 'buy' : 'sell';
  if (!contract.book.best(opposite(sideOf(side)))) {
    throw new Refusal(
      'NOT_ELIGIBLE',
      `${contract.symbol} has no order for the simulated member to ${side} against.`,
    );
  }

  let broker = members.find(BROKER);
  if (!broker) {
    broker = members.add(BROKER, BROKER_NAME, undefined);
    clearing.funds.post(broker.margin.INR, COLLATERAL, 'Opening collateral');
  }
  let account = broker.accounts.get(cpCode);
  if (!account) {
    const pan = `SIMTF${String(clearer.id % 10_000).padStart(4, '0')}F`;
    account = members.addAccount(broker, cpCode, pan);
    account.clientType = 'INST';
    compliance.giveUps.addCode({
      type: 'cpCode.add',
      cpCode,
      pan,
      name: 'A simulated fund',
      clearingMember: clearer.code,
    });
  }
  const lots = Math.min(LOTS, contract.underlying.figures.maxLots);
  const terms = { side, lots, orderType: 'market', retention: 'ioc' } as const;
  const order = draftTerms(exchange, contract, account, `simulated ${broker.orders.length + 1}`, terms);
  order.cpCode = cpCode;
  orders.place(order);
}
