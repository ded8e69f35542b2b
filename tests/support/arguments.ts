/** For a long run's arguments. Read as NaN or 0, a count would let the run do nothing and report success. */
export function countOf(name: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new Error(`The ${name} must be a whole number from 1 up, not "${text}".`);
  return Number(text);
}
