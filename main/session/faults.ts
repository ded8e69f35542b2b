import { Refusal } from '#shared/protocol/refusal';

/** What to tell the caller about something thrown. Anything but a refusal is a fault of ours, and is logged. */
export function asRefusal(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;
  console.error(thrown);
  const detail = thrown instanceof Error ? thrown.message : String(thrown);
  return new Refusal(
    'INTERNAL_ERROR',
    `The simulator met a fault of its own, and changed nothing: ${detail}`,
  );
}
