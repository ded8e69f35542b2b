import { create } from 'zustand';
import type { LogLine } from '../shell/screen';
import { useSession } from './session';
import { toast } from './toasts';

const MOST_KEPT = 2000;

export type TimedLine = LogLine & { time: string };
export interface LogEntry extends TimedLine {
  id: number;
  /** Written by this terminal, so the host cannot send it again. */
  local: boolean;
}

/** The message log, newest first. */
export const useLog = create<LogEntry[]>(() => []);
let nextId = 1;

const numbered = (lines: TimedLine[], local: boolean): LogEntry[] =>
  lines.map((line) => ({ ...line, local, id: nextId++ })).reverse();

const listeners = new Set<(lines: LogLine[]) => void>();

/** Hears of lines as they happen, but not of the backlog. */
export function onNews(listener: (lines: LogLine[]) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function appendToLog(lines: TimedLine[], local = false): void {
  if (lines.length === 0) return;
  useLog.setState((log) => [...numbered(lines, local), ...log].slice(0, MOST_KEPT), true);
  for (const { text, tone } of lines.filter(({ announce }) => announce).slice(-3)) toast(text, tone);
  for (const listener of listeners) listener(lines);
}

/** Starts again from the host's backlog, which is old news and so is not announced. */
export function restartLog(backlog: TimedLine[]): void {
  const entries = [...useLog.getState().filter(({ local }) => local), ...numbered(backlog, false)];
  useLog.setState(entries.sort((a, b) => b.time.localeCompare(a.time)).slice(0, MOST_KEPT), true);
}

/** A line of this terminal's own, at the exchange's time. */
export const logLine = (line: LogLine): void =>
  appendToLog([{ ...line, time: useSession.getState().status?.time ?? '' }], true);
