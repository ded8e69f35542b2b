import type { AssignmentView } from '#shared/protocol/views/clearing';
import { Random } from '#shared/units/random';
import type { Contract } from '../listing/contract';
import type { Position } from '../membership/position';
import type { Holders } from './obligations';

/** Simulated participants stay anonymous. */
const clientOf = ({ account }: Position): string => (account.simulated ? '' : account.code);

/**
 * Pairs the exercised lots of an option with its writers at random. The draw depends only on the seed and the
 * contract, so a provisional settlement shows the same pairs as the final one.
 */
export function assignExercise(
  seed: string,
  option: Contract,
  { real, simulated }: Holders,
): AssignmentView[] {
  const random = Random.stream(seed, `assignment/${option.symbol}`);
  const positions = [...real, ...simulated];
  const drawSide = (sign: number) =>
    random
      .shuffled(positions.filter(({ netLots }) => netLots * sign > 0))
      .map((position) => ({ position, left: Math.abs(position.netLots) }));
  const holders = drawSide(1);
  const writers = drawSide(-1);

  const assignments = new Map<string, AssignmentView>();
  for (let holder = holders.pop(), writer = writers.pop(); holder && writer;) {
    const lots = Math.min(holder.left, writer.left);
    if (!holder.position.account.simulated || !writer.position.account.simulated) {
      const pair = {
        holderMember: holder.position.account.member.code,
        holderClient: clientOf(holder.position),
        writerMember: writer.position.account.member.code,
        writerClient: clientOf(writer.position),
      };
      const key = JSON.stringify(pair);
      assignments.set(key, {
        contract: option.symbol,
        lots: lots + (assignments.get(key)?.lots ?? 0),
        ...pair,
      });
    }
    if ((holder.left -= lots) === 0) holder = holders.pop();
    if ((writer.left -= lots) === 0) writer = writers.pop();
  }
  return [...assignments.values()];
}
