import { jsonOf } from '#main/session/json';
import type { HostMessage } from '#shared/protocol/wire';

/** The page stands still while it waits, so a slower reply reaches it in the usual way. */
const LONGEST_WAIT_MS = 30;
const MOST_KEPT = 32;

/** A message for the page, numbered so that it takes each once and in order. Null: the line dropped. */
export type Letter = [serial: number, json: string | Uint8Array | null];

/** The page's latest messages. One that waits for a reply gets it from here, without drawing frames meanwhile. */
export class Outbox {
  private serial = 0;
  private kept: { letter: Letter; id: unknown }[] = [];
  private waiting: { id: unknown; release: () => void } | undefined;

  post(message: HostMessage | null): Letter {
    const letter: Letter = [++this.serial, message && jsonOf(message)];
    const id = message && 'id' in message ? message.id : undefined;
    if (this.kept.push({ letter, id }) > MOST_KEPT) this.kept.shift();
    if (id !== undefined && id === this.waiting?.id) this.waiting.release();
    return letter;
  }

  /** Calls back with every letter after `heard`, once one is the reply `id` or the wait is too long. */
  awaitReply(id: number, heard: number, answer: (letters: Letter[]) => void): void {
    this.waiting?.release();
    const release = () => {
      clearTimeout(timer);
      this.waiting = undefined;
      const letters = this.kept.map(({ letter }) => letter).filter(([serial]) => serial > heard);
      // With a gap, the page would skip what it has yet to hear.
      answer(letters[0]?.[0] === heard + 1 ? letters : []);
    };
    const timer = setTimeout(release, LONGEST_WAIT_MS);
    this.waiting = { id, release };
    if (this.kept.some((each) => each.id === id)) release();
  }
}
