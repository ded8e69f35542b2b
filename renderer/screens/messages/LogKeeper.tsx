import { useEffect } from 'react';
import type { ExchangeEvent } from '#shared/protocol/events';
import type { Request } from '#shared/protocol/requests';
import { refusalCode } from '../../components/RefusalNotice';
import { onRefusal, topicFeed } from '../../connection';
import { registry } from '../../shell/registry';
import type { LogLine } from '../../shell/screen';
import { useMember } from '../../state/desk';
import { appendToLog, logLine, restartLog, useLog, type TimedLine } from '../../state/log';
import { useSessionId } from '../../state/session';

type Writer = (event: ExchangeEvent, member: string) => LogLine | null;

const linesOf = (events: ExchangeEvent[], member: string): TimedLine[] =>
  events.flatMap((event) => {
    const line = (registry.eventLines[event.type] as Writer | undefined)?.(event, member);
    return line ? { ...line, time: event.time } : [];
  });

const concernsOrders = ({ type }: Request): boolean => /^(order|multileg|basket|quote)\./.test(type);

/** Keeps the log whether or not its panel is open. */
export function LogKeeper() {
  const member = useMember();
  const sessionId = useSessionId();

  useEffect(() => {
    useLog.setState([], true);
    if (!member || !sessionId) return;
    return topicFeed({ name: 'events', member })({
      snapshot: (events) => restartLog(linesOf(events, member)),
      changes: (events) => appendToLog(linesOf(events, member)),
    });
  }, [member, sessionId]);

  useEffect(
    () =>
      onRefusal((refusal, request) => {
        const text = `Refused: ${refusal.message} (${refusalCode(refusal)})`;
        logLine({ category: concernsOrders(request) ? 'order' : 'admin', tone: 'error', text });
      }),
    [],
  );
  return null;
}
