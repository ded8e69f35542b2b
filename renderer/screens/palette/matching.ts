import type { SideName } from '#shared/protocol/fields';

interface Findable {
  title: string;
  menu?: string;
  keywords?: string;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Actions in which each typed word begins a word. A whole title comes first, and a keyword last. */
export function matchActions<Action extends Findable>(actions: Action[], text: string): Action[] {
  const typed = wordsOf(text);
  const covers = (words: string[]) => typed.every((start) => words.some((word) => word.startsWith(start)));
  const rankOf = ({ title, menu = '', keywords = '' }: Action): number => {
    const [whole, sought] = [wordsOf(title).join(' '), typed.join(' ')];
    const tests = [whole === sought, whole.startsWith(sought), covers(wordsOf(title))];
    return [...tests, covers(wordsOf(`${title} ${menu} ${keywords}`))].indexOf(true);
  };
  return actions.filter((action) => rankOf(action) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}

/** `buy 5 usd oct`: a side, perhaps lots, and words that find the contract. */
export function readOrder(text: string): { side: SideName; lots?: number; words: string } | null {
  const [, side, lots, words] = /^(buy|sell)\s+(?:([1-9]\d{0,5})\s+)?(\S.*)$/i.exec(text.trim()) ?? [];
  if (!side || !words) return null;
  return { side: side.toLowerCase() as SideName, lots: lots ? Number(lots) : undefined, words };
}
