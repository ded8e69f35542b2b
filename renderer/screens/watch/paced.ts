import type { Feed } from '../../connection';

/** As fast as a changing figure can be read. Redrawing more often would only take time from the keyboard. */
const REDRAW_EVERY_MS = 125;

/** Passes on the latest version of each row, at once after a lull and otherwise at a steady pace. */
export const paced =
  <Row extends { contract: string }>(feed: Feed<Row>): Feed<Row> =>
  (sink) => {
    const waiting = new Map<string, Row>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function flush() {
      const rows = [...waiting.values()];
      waiting.clear();
      timer = rows.length > 0 ? setTimeout(flush, REDRAW_EVERY_MS) : undefined;
      if (rows.length > 0) sink.changes(rows);
    }
    const stop = feed({
      snapshot(rows) {
        waiting.clear();
        sink.snapshot(rows);
      },
      changes(rows) {
        for (const row of rows) waiting.set(row.contract, row);
        if (timer === undefined) flush();
      },
      refused(refusal) {
        waiting.clear();
        sink.refused?.(refusal);
      },
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  };
