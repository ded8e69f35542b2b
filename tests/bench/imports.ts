// How importing reference rates scales, and the longest that it keeps the clock and the screens waiting.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Gateway } from '#main/gateway/gateway';
import { SessionHost } from '#main/session/sessionHost';
import { displayDate, parseDate } from '#shared/units/time';
import { text } from '../files/support/forms';
import { workbook } from '../files/support/workbook';

/** As many as FBIL published from July 2018 to March 2026. */
const DAYS = 1866;
const RUNS = 5;
const PAIRS = { 'INR / 1 USD': 83, 'INR / 1 GBP': 101, 'INR / 1 EUR': 88, 'INR / 100 JPY': 56 };

function ratesFor(days) {
  const rows = [
    ['Financial Benchmarks India Pvt Ltd'],
    ['Reference Rates'],
    ['Date', 'Time', 'Currency Pairs', 'Rate', 'Comments'],
  ];
  for (let back = 0; back < days; back++) {
    for (const [pair, level] of Object.entries(PAIRS)) {
      const rate = (level * (1 + 0.05 * Math.sin(back / 20))).toFixed(4);
      rows.push([displayDate(parseDate('2026-03-30') - back), '1:00:00 PM', pair, rate, '']);
    }
  }
  return rows;
}

async function measure(path, file) {
  const gateway = new Gateway(new SessionHost());
  await gateway.request({ type: 'session.start', date: '2026-03-30', seed: 1, file });
  const began = performance.now();
  let turn = began;
  let stallMs = 0;
  const noteTurn = () => {
    stallMs = Math.max(stallMs, performance.now() - turn);
    turn = performance.now();
  };
  const timer = setInterval(noteTurn, 1);
  const reply = await gateway.request({ type: 'file.import', kind: 'referenceRates', path });
  const totalMs = performance.now() - began;
  noteTurn();
  clearInterval(timer);
  gateway.close();
  if (!reply.ok) throw new Error(reply.message);
  return { rows: reply.result.rows, totalMs, stallMs };
}

const median = (runs, key) =>
  Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)]);

const FORMATS = {
  CSV: text,
  xlsx: (rows) =>
    workbook([{ name: 'Rates', rows: rows.map((cells) => cells.map((cell) => Number(cell) || cell)) }]),
};

const folder = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
try {
  const results = [];
  for (const [format, write] of Object.entries(FORMATS)) {
    const sizes = [1, 10].map((times) => ({ times, path: join(folder, `${format}-${times}`), runs: [] }));
    for (const { times, path } of sizes) writeFileSync(path, write(ratesFor(DAYS * times)));
    // The sizes take turns, after one run each to warm up, so that other load falls on both alike.
    for (let run = 0; run <= RUNS; run++) {
      for (const { path, runs } of sizes) runs.push(await measure(path, `${path}-${run}.sauda`));
    }
    for (const { runs } of sizes) runs.shift();
    for (const { runs } of sizes) {
      results.push({
        format,
        rates: runs[0].rows,
        'total, ms': median(runs, 'totalMs'),
        'times the first': Number((median(runs, 'totalMs') / median(sizes[0].runs, 'totalMs')).toFixed(1)),
        'longest stall, ms': median(runs, 'stallMs'),
      });
    }
  }
  console.log(
    `Medians of ${RUNS} runs into a saved session. ${cpus().length} × ${cpus()[0].model}, Node ${process.version}`,
  );
  console.table(results);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
