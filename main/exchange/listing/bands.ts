import { nearestTick, percentOfTicks, type Ticks } from '#shared/units/price';
import { addMonths, MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract, Strategy } from './contract';
import type { Series } from './series';
import { forwardOf, greeksOf, indicativeTicks, theoreticalOf } from './theoretical';
import type { Underlying } from './underlying';

export type Edge = 'lower' | 'upper' | 'both';
const EDGES: readonly Edge[] = ['lower', 'upper', 'both'];
const GOLD_AUTOMATIC_STEPS = 2;

/** A strategy may trade at any price that its legs can make up inside their own bands. */
export function deriveFromLegs(strategy: Strategy): void {
  strategy.base = strategy.lower = strategy.upper = 0;
  for (const { contract, sign } of strategy.legs) {
    strategy.base += sign * contract.base;
    strategy.lower += sign > 0 ? contract.lower : -contract.upper;
    strategy.upper += sign > 0 ? contract.upper : -contract.lower;
  }
  strategy.touch();
}

function setEdges(contract: Contract, lower: Ticks, upper: Ticks): void {
  contract.lower = Math.max(1, lower);
  contract.upper = upper;
  contract.touch();
  for (const strategy of contract.strategies) deriveFromLegs(strategy);
}

/** Base prices and bands. Both edges round inward, so every price inside a band is tradeable. */
export class Bands {
  constructor(private readonly exchange: Exchange) {
    for (const edge of EDGES) {
      exchange.agenda.define(`band.${edge}`, (symbol) => {
        const contract = exchange.listing.find(symbol);
        if (contract && contract.underlying.venue.state !== 'closed') this.widen(contract, edge);
      });
    }
  }

  /** Gives a future or option a base price and the band that goes with it. */
  reset(contract: Contract, base: Ticks, forward = forwardOf(this.exchange, contract.series)): void {
    contract.base = contract.mark = base;
    contract.lowerSteps = contract.upperSteps = 0;
    contract.theoreticalAtBase = theoreticalOf(this.exchange, contract, forward);
    if (contract.kind === 'future') {
      for (const edge of EDGES) this.exchange.agenda.cancel(`band.${edge}`, contract.symbol);
      this.applySteps(contract);
    } else {
      const width = this.optionWidth(contract, forward);
      setEdges(contract, base - width, base + width);
    }
  }

  /** A future's band before any widening, in percent. */
  percentFor({ underlying, expiry }: Series): number {
    const { bandPercent, farBandPercent } = underlying.figures;
    const isFar = expiry > addMonths(this.exchange.clock.today, this.exchange.rules.bands.nearMonths);
    return isFar ? (farBandPercent ?? bandPercent) : bandPercent;
  }

  /** Called for a trade in a future at either edge of its band. */
  onEdgeTrade(contract: Contract, edge: Edge): void {
    const { agenda, clock, rules } = this.exchange;
    const { symbol, lowerSteps, upperSteps } = contract;
    const isPending = (which: Edge): boolean => agenda.has(`band.${which}`, symbol);
    const widenIn = (minutes: number, which: Edge): void => {
      if (!isPending(which)) agenda.schedule(clock.now + minutes * MINUTE_MS, `band.${which}`, symbol);
    };
    switch (contract.underlying.spec.product) {
      case 'bonds':
        if (lowerSteps + upperSteps + EDGES.filter(isPending).length < rules.bands.bondSteps) {
          widenIn(rules.bands.bondDelayMinutes, edge);
        }
        break;
      case 'mibor':
        this.widen(contract, edge);
        break;
      case 'gold': {
        const steps = edge === 'upper' ? upperSteps : lowerSteps;
        if (steps === 0) this.widen(contract, 'both');
        else if (steps < GOLD_AUTOMATIC_STEPS) widenIn(rules.bands.goldCoolingMinutes, 'both');
      }
    }
  }

  /** Widens a future's band by one of its product's steps. */
  widen(contract: Contract, edge: Edge): void {
    if (edge !== 'upper') contract.lowerSteps++;
    if (edge !== 'lower') contract.upperSteps++;
    this.applySteps(contract);
    this.exchange.emit({
      type: 'band.widened',
      time: this.exchange.clock.text,
      contract: contract.symbol,
      lowerBand: contract.priceText(contract.lower),
      upperBand: contract.priceText(contract.upper),
    });
  }

  /** Moves out any option's edge that its indicative price has come near. */
  relaxOptions(underlying: Underlying): void {
    const near = nearestTick(
      (underlying.spot * this.exchange.rules.bands.optionCushionPercent) / 400,
      underlying.scale,
    );
    for (const series of underlying.series) {
      const forward = forwardOf(this.exchange, series);
      for (const option of series.contracts) {
        if (option.kind !== 'option') continue;
        const price = indicativeTicks(this.exchange, option, forward);
        const nearLower = option.lower > 1 && price - option.lower < near;
        if (!nearLower && option.upper - price >= near) continue;
        const width = this.optionWidth(option, forward);
        if (nearLower) setEdges(option, Math.min(option.lower, price - width), option.upper);
        else setEdges(option, option.lower, Math.max(option.upper, price + width));
      }
    }
  }

  /** Runs a change to underlyings that must not count in the day's change in theoretical price. */
  outsideDaysChange(underlyings: readonly Underlying[], change: () => void): void {
    const shift = (sign: number): void => {
      for (const series of underlyings.flatMap((underlying) => underlying.series)) {
        const forward = forwardOf(this.exchange, series);
        for (const contract of series.contracts) {
          if (!contract.isStrategy())
            contract.theoreticalAtBase += sign * theoreticalOf(this.exchange, contract, forward);
        }
      }
    };
    shift(-1);
    change();
    shift(1);
  }

  private applySteps(future: Contract): void {
    const { base, series, lowerSteps, upperSteps } = future;
    const { bands } = this.exchange.rules;
    const { product } = future.underlying.spec;
    const first = this.percentFor(series);
    const step =
      product === 'bonds' ? bands.bondStepPercent : product === 'mibor' ? bands.miborStepPercent : first;
    const width = (steps: number): Ticks => percentOfTicks(base, first + steps * step);
    setEdges(future, base - width(lowerSteps), base + width(upperSteps));
  }

  private optionWidth(option: Contract, forward: number): Ticks {
    const { scale, level, spec } = option.underlying;
    const { delta } = greeksOf(this.exchange, option, forward);
    const futuresBand = (forward * this.percentFor(option.series)) / 100;
    const cushion = ((spec.bond ? forward : level) * this.exchange.rules.bands.optionCushionPercent) / 100;
    return Math.floor(((Math.abs(delta) * futuresBand + cushion) * 10 ** scale.decimals) / scale.tickUnits);
  }
}
