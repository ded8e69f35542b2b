import type { Feed } from '../../connection';

const TURN_MS = 50;
const TURNS = 4;
const ROWS_IN_BLOCK = 5;

/**
 * Passes on the latest version of each row five times a second, which is as fast as a figure can be read.
 * Blocks of rows take turns, so that no one frame has to redraw the whole list.
 */
export const paced =
  <Row extends { contract: string }>(feed: Feed<Row>): Feed<Row> =>
  (sink) => {
    const waiting = new Map<string, Row>();
    let turnOf = new Map<string, number>();
    let turn = 0;
    const timer = setInterval(() => {
      turn = (turn + 1) % TURNS;
      const rows = [...waiting.values()].filter(({ contract }) => (turnOf.get(contract) ?? 0) === turn);
      for (const { contract } of rows) waiting.delete(contract);
      if (rows.length > 0) sink.changes(rows);
    }, TURN_MS);
    const stop = feed({
      snapshot(rows) {
        waiting.clear();
        turnOf = new Map(
          rows.map(({ contract }, index) => [contract, Math.floor(index / ROWS_IN_BLOCK) % TURNS]),
        );
        sink.snapshot(rows);
      },
      changes(rows) {
        for (const row of rows) waiting.set(row.contract, row);
      },
      refused(refusal) {
        waiting.clear();
        sink.refused?.(refusal);
      },
    });
    return () => {
      clearInterval(timer);
      stop();
    };
  };
