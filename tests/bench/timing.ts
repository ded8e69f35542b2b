export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export const longest = (stretches) => Math.round(stretches.reduce((most, ms) => Math.max(most, ms), 0));

/** How long `work` took, and each stretch for which it kept every other task waiting. */
export async function watched(work) {
  const stretches = [];
  const began = performance.now();
  let last = began;
  const note = () => stretches.push(-last + (last = performance.now()));
  const timer = setInterval(note, 0);
  await work();
  note();
  clearInterval(timer);
  return { ms: last - began, stretches };
}
