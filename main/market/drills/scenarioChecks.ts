import type { Exchange } from '#main/exchange/exchange';
import { checkClosingPrice } from '#main/exchange/imports/prices';
import type { Contract } from '#main/exchange/listing/contract';
import { checkLots, checkNotExpired, readPrice } from '#main/exchange/orders/checks';
import { quoted } from '#shared/protocol/refusal';
import { readShock } from '../outside/shocks';
import type { Scenario } from './scenario';
import type { Place, ScenarioSource } from './scenarioSource';

/** A drill's result is in the currency of its first contract's venue. */
export const venueOf = ({ listing }: Exchange, { contracts }: Scenario) =>
  listing.require(contracts[0] ?? '').underlying.venue;

/** Checks what a scenario names against an exchange that stands at its start. It changes nothing. */
export function checkScenario(exchange: Exchange, scenario: Scenario, source: ScenarioSource): void {
  const { listing, underlyings } = exchange;
  const codes = scenario.clients.map(({ client }) => client);

  const contractAt = (place: Place, symbol: string): Contract =>
    source.at(place, () => {
      const contract = listing.require(symbol);
      checkNotExpired(contract);
      return contract;
    });

  const outrightAt = (place: Place, symbol: string): Contract => {
    const contract = contractAt([...place, 'contract'], symbol);
    if (!contract.isStrategy()) return contract;
    throw source.fault([...place, 'contract'], `${symbol} is held as its two legs. Name those.`);
  };

  const checkNames = (place: Place, terms: object = {}): void => {
    const { client, contract, underlying } = terms as Partial<Record<string, string>>;
    if (contract !== undefined) contractAt([...place, 'contract'], contract);
    if (underlying !== undefined) source.at([...place, 'underlying'], () => underlyings.require(underlying));
    if (client !== undefined && !codes.includes(client)) {
      throw source.fault(
        [...place, 'client'],
        `There is no client ${quoted(client)}. They are: ${codes.join(', ')}.`,
      );
    }
  };

  scenario.contracts.forEach((symbol, i) => contractAt(['contracts', i], symbol));
  codes.forEach((code, i) => {
    if (codes.indexOf(code) < i) throw source.fault(['clients', i], `Client ${code} is listed twice.`);
  });

  scenario.positions.forEach((position, i) => {
    const { client, contract: symbol, price } = position;
    checkNames(['positions', i], position);
    const contract = outrightAt(['positions', i], symbol);
    if (price !== undefined)
      source.at(['positions', i, 'price'], () =>
        checkClosingPrice(exchange, symbol, contract, Number(price)),
      );
    if (scenario.positions.findIndex((other) => other.client === client && other.contract === symbol) < i) {
      throw source.fault(['positions', i], `${client}'s position in ${symbol} is listed twice.`);
    }
  });

  const { currency } = venueOf(exchange, scenario);
  scenario.exposures.forEach((exposure, i) => {
    const place = ['exposures', i, 'underlying'];
    const { symbol, spec, venue } = source.at(place, () => underlyings.require(exposure.underlying));
    if (spec.quoteCurrency === currency && venue.currency === currency) return;
    throw source.fault(
      place,
      `An exposure must be priced in ${currency} at the first contract's venue; ${symbol} is not.`,
    );
  });

  scenario.events.forEach(({ shock, command, strayOrder }, i) => {
    if (shock) source.at(['events', i, 'shock'], () => readShock(exchange, shock));
    if (command?.type !== 'client.add') checkNames(['events', i, 'command'], command);
    if (!strayOrder) return;
    const place = ['events', i, 'strayOrder'];
    checkNames(place, strayOrder);
    const contract = outrightAt(place, strayOrder.contract);
    source.at([...place, 'lots'], () => checkLots(contract, strayOrder.lots));
    source.at([...place, 'price'], () => readPrice(contract, strayOrder.price, 'price'));
    if (scenario.market === 'empty') throw source.fault(place, 'A stray order needs the simulated market.');
  });

  scenario.goals.forEach((goal, i) => {
    for (const name of ['trade', 'event', 'avoid', 'position'] as const)
      checkNames(['goals', i, name], goal[name]);
    if (goal.position) outrightAt(['goals', i, 'position'], goal.position.contract);
    if (goal.hedge && scenario.exposures.length === 0) {
      throw source.fault(['goals', i, 'hedge'], 'A hedge goal needs "exposures" to be hedged.');
    }
  });
}
