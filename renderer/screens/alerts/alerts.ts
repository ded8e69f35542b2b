import * as z from 'zod';
import type { QuoteView } from '#shared/protocol/views/contracts';
import { defineSetting } from '../../state/settings';

export const WATCHED = { last: 'Last', bid: 'Bid', ask: 'Ask' };
export const DIRECTIONS = { above: 'at or above', below: 'at or below' };

const alert = z.object({
  id: z.string(),
  contract: z.string(),
  watched: z.enum(['last', 'bid', 'ask']),
  direction: z.enum(['above', 'below']),
  level: z.string(),
  note: z.string(),
  /** An alert goes off once. */
  fired: z.object({ time: z.string(), price: z.string() }).nullable(),
});
export type Alert = z.infer<typeof alert>;
type Condition = Pick<Alert, 'watched' | 'direction' | 'level'>;

export const alerts = defineSetting<Alert[]>({
  key: 'alerts',
  version: 1,
  schema: z.array(alert),
  fallback: [],
});

export const removeAlerts = (unwanted: (alert: Alert) => boolean): void =>
  alerts.set(alerts.get().filter((each) => !unwanted(each)));

export const conditionText = ({ watched, direction, level }: Condition): string =>
  `${WATCHED[watched]} ${DIRECTIONS[direction]} ${level}`;

/**
 * The price that meets the condition, if any does. Quotes come once a frame, so a trade that came and went
 * between two of them shows only as a new high or low.
 */
export function priceReached(condition: Condition, quote: QuoteView, before?: QuoteView): string | undefined {
  const { watched, direction, level } = condition;
  const extreme = direction === 'above' ? 'high' : 'low';
  const isNewExtreme = watched === 'last' && before !== undefined && quote[extreme] !== before[extreme];
  const meets = (price: string | null): price is string =>
    price !== null &&
    (direction === 'above' ? Number(price) >= Number(level) : Number(price) <= Number(level));
  return [quote[watched], isNewExtreme ? quote[extreme] : null].find(meets);
}
