import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import type { Request } from '#shared/protocol/requests';
import { parseDate } from '#shared/units/time';

/** The fields in which requests name contracts. */
interface Naming {
  readonly contract?: string;
  readonly contracts?: readonly string[];
  readonly legs?: readonly Naming[];
  readonly orders?: readonly Naming[];
  readonly quotes?: readonly Naming[];
}

const namesIn = ({ contract, contracts = [], legs, orders, quotes }: Naming): string[] =>
  contract === undefined ? [...contracts, ...(legs ?? orders ?? quotes ?? []).flatMap(namesIn)] : [contract];

/** Those of `symbols` that are listed and have not expired. */
export function liveContracts({ listing }: Exchange, symbols: readonly string[]): Contract[] {
  return symbols.flatMap((symbol) => listing.find(symbol) ?? []).filter(({ series }) => !series.expired);
}

/** The contracts that someone who sends a request is looking at or trading. */
export function contractsIn(exchange: Exchange, request: Request): Contract[] {
  if (request.type !== 'query.optionChain') return liveContracts(exchange, namesIn(request as Naming));
  const expiry = parseDate(request.expiry);
  const listed = exchange.underlyings.find(request.underlying)?.series ?? [];
  return listed
    .filter((series) => series.expiry === expiry && !series.expired)
    .flatMap(({ contracts }) => contracts.filter(({ kind }) => kind !== 'spread'));
}
