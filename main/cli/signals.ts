import { constants } from 'node:os';

/** Calls `stop` on Ctrl+C, a closed console or a request to end, with the exit status that shells expect. */
export function onStopSignal(stop: (status: number) => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => stop(128 + constants.signals[signal]));
  }
}
