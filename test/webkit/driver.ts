// Drives WebKitGTK over WebDriver, on a display of its own. Playwright cannot drive the system's WebKit.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 120_000;

/** Polls until `probe` gives something, and otherwise throws with `wanted`. */
export async function until<T>(wanted: string, probe: () => Promise<T>): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${wanted}.`);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** `home` receives whatever the browser stores. */
export async function launchWebKit(home: string) {
  const children: ChildProcess[] = [];
  async function start(command: string, parameters: string[], env = process.env) {
    const child = spawn(command, parameters, { env, stdio: ["ignore", "pipe", "ignore"] });
    await once(child, "spawn");
    children.unshift(child);
    return child;
  }
  const stop = () => children.forEach((child) => child.kill());

  try {
    const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1024x24"]);
    const [display] = await once(screen.stdout!, "data");
    const port = await freePort();
    const driver = await start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
      PATH: process.env.PATH,
      HOME: home,
      LANG: "C.UTF-8",
      DISPLAY: `:${String(display).trim()}`,
      // There is no graphics card to draw with.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    });
    driver.stdout!.resume();

    async function send(method: string, path: string, body?: unknown) {
      const url = `http://127.0.0.1:${port}${path}`;
      const signal = AbortSignal.timeout(PATIENCE_MS);
      const response = await fetch(url, { method, body: JSON.stringify(body), signal });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    }
    await until("WebKitWebDriver", () => send("GET", "/status").catch(() => undefined));
    const capabilities = { alwaysMatch: { timeouts: { script: PATIENCE_MS } } };
    const session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
    await send("POST", `${session}/window/rect`, { width: 450, height: 1000 });

    return {
      /** Opens a page, and turns to the frame in it. */
      async open(url: string) {
        await send("POST", `${session}/url`, { url });
        await send("POST", `${session}/frame`, { id: 0 });
      },
      /** The value of an expression, which may be a promise. */
      async evaluate(expression: string) {
        const script = `return Promise.resolve((${expression})).then((value) => JSON.stringify(value ?? null))`;
        return JSON.parse(await send("POST", `${session}/execute/sync`, { script, args: [] }));
      },
      screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
      close: () => send("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export type WebKit = Awaited<ReturnType<typeof launchWebKit>>;
