// Runs in the add-in's page, and times the worksheet functions that Excel would call.
window.__bench = (() => {
  const functions = window.CustomFunctions._association.mappings;
  /** Shorter than the runtime's time slice, so that calls answer at once. */
  const ROUND_MILLISECONDS = 25;
  let serial = 0;

  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });

  /** Moves the last parameter by a few more ulps each time: new to the cache, yet the same price. */
  function withFreshParams(args) {
    const at = args.findIndex(([row]) => row.length === 2 && typeof row[0] === "string");
    const params = args[at];
    const [label, value] = params.at(-1);
    const moved = [label, value * (1 + ++serial * Number.EPSILON)];
    return args.with(at, [...params.slice(0, -1), moved]);
  }

  function worstError(results, expected) {
    let worst = 0;
    for (const cells of results) {
      const values = cells.flat().filter((cell) => typeof cell !== "string");
      if (values.length !== expected.length) return Infinity;
      values.forEach((value, at) => (worst = Math.max(worst, Math.abs(value - expected[at]))));
    }
    return worst;
  }

  async function timeCalls(name, calls) {
    const results = [];
    await nextTask();
    const start = performance.now();
    for (const args of calls) results.push(functions[name](...args, {}));
    const waiting = results.some((result) => result.then);
    const cells = waiting ? await Promise.all(results) : results;
    return { milliseconds: performance.now() - start, cells };
  }

  /**
   * The best round's microseconds for one repeat of `calls`, and the worst error in any round.
   * `sharing` gives each repeat one fresh set of parameters; otherwise each call has its own.
   */
  async function best({ name = "PUT", calls, expected, sharing = false, rounds = 40 }) {
    let [repeats, microseconds, error] = [1, Infinity, 0];
    for (let round = 0; round < rounds; round++) {
      const batch = Array.from({ length: repeats }, () => {
        const shared = withFreshParams(calls[0])[1];
        return calls.map((args) =>
          sharing ? args.with(1, structuredClone(shared)) : withFreshParams(args),
        );
      });
      const { milliseconds, cells } = await timeCalls(name, batch.flat());
      const each = (_, index) =>
        cells.slice(index * calls.length, (index + 1) * calls.length).flat();
      error = Math.max(error, worstError(batch.map(each), expected));
      // The clock ticks every 0.1 ms, so a short round only sizes the next.
      if (milliseconds < ROUND_MILLISECONDS / 2.5) repeats *= 2;
      else microseconds = Math.min(microseconds, (1000 * milliseconds) / repeats);
    }
    return { microseconds, error };
  }

  /** What `work` gives, with the longest that the thread was held meanwhile. */
  async function watched(work) {
    let [running, stall] = [true, 0];
    const watch = (async () => {
      for (let last = performance.now(); running; last = performance.now()) {
        await new Promise((resolve) => setTimeout(resolve, 4));
        stall = Math.max(stall, performance.now() - last);
      }
    })();
    const result = await work();
    running = false;
    await watch;
    return { ...result, stall };
  }

  /** One call's time and result. */
  async function once(name, args) {
    const { cells, ...times } = await watched(() => timeCalls(name, [args]));
    return { ...times, cells: cells[0] };
  }

  /** One batch through office.js, as a recalculation sends it. */
  async function recalculate(calls) {
    await nextTask();
    const { results, stall } = await watched(async () => ({
      results: await window.__host.callMany(calls),
    }));
    const cells = results.flat(2);
    return { stall, numbers: cells.filter(Number.isFinite).length };
  }

  /** Each call's own time and first cell. */
  async function each(name, calls) {
    const results = [];
    for (const args of calls) {
      const { milliseconds, cells } = await timeCalls(name, [args]);
      results.push({ milliseconds, value: cells[0][0][0] });
    }
    return results;
  }

  return { best, once, recalculate, each };
})();
