import type { SideName } from '#shared/protocol/fields';
import type { DefaultCallView } from '#shared/protocol/views/gold';
import { ALTERNATIVE_NAMES } from '#shared/rulebook/goldDelivery';
import { NO_MONEY, type Money } from '#shared/units/money';
import { percentOfTicks, type Ticks } from '#shared/units/price';
import { Random } from '#shared/units/random';
import { formatInstant, MINUTE_MS, type Instant } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import { sideName } from '../matching/order';
import type { Member } from '../membership/member';
import { closeParcels, compensationPercent, handOver, oppositeHolders, oppositeLots } from './closeOut';
import { parcelsOf, tearUp, type Parcel, type Taker } from './closeOut';

interface Offer {
  readonly account: number;
  readonly contract: string;
  readonly side: SideName;
  readonly lots: number;
  readonly price: Ticks;
}

export interface Call {
  readonly id: number;
  readonly member: string;
  readonly alternative: DefaultCallView['alternative'];
  readonly closes: Instant;
  /** The prices that offers may name, by contract. A tear-up has only one. */
  readonly bands: Record<string, { lower: Ticks; upper: Ticks }>;
  /** In order of entry. */
  offers: Offer[];
}

const SIMULATED_BIDDERS = 3;

/** Alternatives 2 and 3, which ask the other members for offers and act on them a little later. */
export class DefaultCalls {
  open: Call[] = [];
  private lastId = 0;

  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('default.closeCall', (id) => {
      this.close(
        expectDefined(
          this.open.find((call) => call.id === Number(id)),
          `call ${id}`,
        ),
      );
    });
  }

  start(member: Member, alternative: Call['alternative'], bandPercent: number): Call {
    const { agenda, clock, rules, venues } = this.exchange;
    const closes = Math.min(
      clock.now + rules.gold.shortfall.callMinutes * MINUTE_MS,
      venues.IIBX.closesOn(clock.today) - 1000,
    );
    const bands: Call['bands'] = {};
    for (const { contract } of parcelsOf(this.exchange, member)) {
      const [centre, width] =
        alternative === 'auction'
          ? [contract.mark, percentOfTicks(contract.mark, bandPercent)]
          : [contract.base, 0];
      bands[contract.symbol] = { lower: Math.max(1, centre - width), upper: centre + width };
    }
    const call = { id: ++this.lastId, member: member.code, alternative, closes, bands, offers: [] };
    this.open.push(call);
    agenda.schedule(closes, 'default.closeCall', String(call.id));
    this.exchange.emit({
      type: 'default.called',
      time: clock.text,
      call: call.id,
      alternative,
      closes: formatInstant(closes),
    });
    return call;
  }

  /** What is on offer now: the defaulter may still close positions itself. */
  parcelsIn(call: Call): (Parcel & Call['bands'][string])[] {
    return parcelsOf(this.exchange, this.exchange.members.require(call.member)).flatMap((parcel) => {
      const band = call.bands[parcel.contract.symbol];
      return band ? [{ ...parcel, ...band }] : [];
    });
  }

  /** As a member sees it, with its own offers and without the defaulter's name. */
  view(call: Call, viewer: Member): DefaultCallView {
    const { members, underlyings } = this.exchange;
    const text = (price: Ticks): string => underlyings.require('GOLD').priceText(price);
    return {
      call: call.id,
      alternative: call.alternative,
      closes: formatInstant(call.closes),
      compensationPercent:
        call.alternative === 'auction' ? 0 : compensationPercent(this.exchange, 'voluntaryLimits'),
      contracts: this.parcelsIn(call).map(({ contract, side, lots, lower, upper }) => ({
        contract: contract.symbol,
        side: sideName(side),
        lots,
        lowerPrice: text(lower),
        upperPrice: text(upper),
      })),
      offers: call.offers.flatMap(({ account, price, ...offer }) => {
        const { member, code } = members.accountById(account);
        return member === viewer ? [{ client: code, ...offer, price: text(price) }] : [];
      }),
    };
  }

  private close(call: Call): void {
    const { gold, members } = this.exchange;
    const member = members.require(call.member);
    this.open = this.open.filter((other) => other !== call);
    const outcome = gold.shortfalls.isInDefault(member)
      ? closeParcels(this.exchange, member, (parcel) => this.resolve(call, parcel))
      : 'Called off: the member has paid.';
    gold.shortfalls.record(member, `${ALTERNATIVE_NAMES[call.alternative]} closed`, '', outcome);
  }

  private resolve(call: Call, parcel: Parcel): Money {
    const { exchange } = this;
    const { contract, side } = parcel;
    const band = call.bands[contract.symbol];
    if (!band) return NO_MONEY;
    const offers = call.offers
      .filter((offer) => offer.contract === contract.symbol && offer.side === sideName(side))
      .map(({ account, lots, price }) => ({ account: exchange.members.accountById(account), lots, price }));
    const random = Random.stream(exchange.seed, `default/${call.id}/${contract.symbol}/${side}`);
    if (call.alternative === 'auction') {
      const bids = [...offers, ...this.simulatedBids(parcel, band, random)];
      handOver(
        exchange,
        parcel,
        bids.sort((a, b) => side * (b.price - a.price)),
      );
      return NO_MONEY;
    }
    const volunteers = [
      ...offers.map(({ account, lots }) => ({
        account,
        lots: Math.min(lots, oppositeLots(exchange, account, parcel)),
      })),
      ...oppositeHolders(exchange, parcel).filter(({ account }) => account.simulated && random.chance(0.5)),
    ];
    return tearUp(exchange, parcel, volunteers, compensationPercent(exchange, 'voluntaryLimits'));
  }

  /** Each wants a part of the parcel, at a price between the middle of the band and the edge that suits it. */
  private simulatedBids(
    { side, lots }: Parcel,
    { lower, upper }: Call['bands'][string],
    random: Random,
  ): Taker[] {
    if (this.exchange.market !== 'simulated') return [];
    const width = Math.floor((upper - lower) / 2);
    return Array.from({ length: SIMULATED_BIDDERS }, (_, i) => ({
      account: this.exchange.members.participant(`auction bidder ${i + 1}`),
      lots: random.integer(1, Math.ceil(lots / 2)),
      price: lower + width - side * random.integer(0, width),
    }));
  }

  save() {
    return { open: structuredClone(this.open), lastId: this.lastId };
  }

  load(saved: ReturnType<DefaultCalls['save']>): void {
    this.open = structuredClone(saved.open);
    this.lastId = saved.lastId;
  }
}
