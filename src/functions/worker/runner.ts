import { connect } from "./connect";

export const runInWorker = connect(
  () => new Worker(/* webpackChunkName: "cell-worker" */ new URL("./entry.ts", import.meta.url)),
  async () => (await import(/* webpackChunkName: "cell-tasks" */ "./tasks")).tasks,
);
