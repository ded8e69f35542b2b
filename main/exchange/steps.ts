/**
 * Long work that says where it may be interrupted. The exchange knows nothing of real time: whoever runs the steps
 * decides whether to stop between them. A step may offer something to wait for, and must cope if nobody does.
 */
export type Steps<Result = void> = Generator<void | (() => Promise<unknown>), Result, void>;

export type ResultOfSteps<Job extends (...input: never[]) => unknown> =
  ReturnType<Job> extends Generator<unknown, infer Result> ? Result : never;

const ITEMS_IN_STEP = 200;

/** Runs every step at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* thenCall<Result>(steps: Steps<Result>, use: (result: Result) => void): Steps {
  use(yield* steps);
}

/** For many items that are each quick. */
export function* eachInSteps<Item>(items: Iterable<Item>, visit: (item: Item) => void): Steps {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % ITEMS_IN_STEP === 0) yield;
  }
}

export function* mapInSteps<Item, Result>(
  items: Iterable<Item>,
  transform: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  yield* eachInSteps(items, (item) => results.push(transform(item)));
  return results;
}

export function* flatMapInSteps<Item, Result>(
  items: Iterable<Item>,
  transform: (item: Item) => readonly Result[],
): Steps<Result[]> {
  const results: Result[] = [];
  yield* eachInSteps(items, (item) => results.push(...transform(item)));
  return results;
}
