import { expose, releaseProxy, type Remote } from "comlink";
import { activeKernel, loadKernel } from "../../core/kernel/kernel";
import { Refusal } from "../../core/refusal";
import { runSoon } from "../scheduler";
import type { Service, Tasks } from "./protocol";

/** The body of a worker's entry. Tasks run in slices, so a cancellation is heard at once. */
export function exposeTasks(tasks: Tasks): void {
  const running = new Map<number, AbortController>();
  const service: Service = {
    async ready() {
      await loadKernel();
      return activeKernel() !== undefined;
    },
    async run(id, name, inputs, onProgress) {
      const controller = new AbortController();
      running.set(id, controller);
      try {
        const job = tasks[name](...(inputs as never[]));
        return { value: await runSoon(job, { signal: controller.signal, onProgress }) };
      } catch (error) {
        if (error instanceof Refusal) return { refusal: error.message, kind: error.kind };
        throw error;
      } finally {
        running.delete(id);
        (onProgress as Remote<() => void> | undefined)?.[releaseProxy]();
      }
    },
    cancel(id) {
      running.get(id)?.abort();
    },
  };
  expose(service);
}
