import { useEffect } from 'react';
import type { QuoteView } from '#shared/protocol/views/contracts';
import { topicFeed } from '../../connection';
import { logLine } from '../../state/log';
import { useSession, useSessionId } from '../../state/session';
import { useSetting } from '../../state/settings';
import { alerts, conditionText, priceReached, type Alert } from './alerts';

function fire(alert: Alert, price: string): Alert {
  const text = `Price alert on ${alert.contract} at ${price}: ${conditionText(alert).toLowerCase()}. ${alert.note}`;
  logLine({ category: 'market', tone: 'warning', announce: true, text: text.trim() });
  return { ...alert, fired: { time: useSession.getState().status?.time ?? '', price } };
}

function review(quote: QuoteView, before: QuoteView | undefined): void {
  const all = alerts.get();
  const next = all.map((alert) => {
    const price = !alert.fired && alert.contract === quote.contract && priceReached(alert, quote, before);
    return price ? fire(alert, price) : alert;
  });
  if (next.some((alert, index) => alert !== all[index])) alerts.set(next);
}

/** Follows the contracts that have an alert waiting, whether or not any panel shows them. */
export function Watcher() {
  const waiting = useSetting(alerts).filter(({ fired }) => !fired);
  const symbols = [...new Set(waiting.map(({ contract }) => contract))].join(' ');
  const sessionId = useSessionId();
  useEffect(() => {
    if (!symbols || !sessionId) return;
    const latest = new Map<string, QuoteView>();
    const take = (quotes: QuoteView[]) => {
      for (const quote of quotes) {
        review(quote, latest.get(quote.contract));
        latest.set(quote.contract, quote);
      }
    };
    return topicFeed({ name: 'quotes', contracts: symbols.split(' ') })({ snapshot: take, changes: take });
  }, [symbols, sessionId]);
  return null;
}
