import { Server } from "node:net";
import { listenOnLoopback } from "../../src/cli/loopback";

/** Servers whose attempts at ::1 fail with `codes`, one after another. */
function failingOnIPv6(...codes: string[]) {
  const made: Server[] = [];
  function create() {
    const server = new Server();
    const listen = server.listen.bind(server);
    server.listen = ((port: number, address: string) => {
      if (address !== "::1") return listen(port, address);
      const code = codes.shift();
      const error = Object.assign(new Error(code), { code, address });
      process.nextTick(() => (code ? server.emit("error", error) : server.emit("listening")));
      return server;
    }) as any;
    made.push(server);
    return server;
  }
  return { create, listening: () => made.filter((server) => server.listening) };
}

test.each([
  ["a machine without IPv6 is served on IPv4 alone", "EADDRNOTAVAIL", 1],
  ["for port 0, one that is taken on IPv6 is given up for another", "EADDRINUSE", 2],
])("%s", async (_title, code, count) => {
  const { create, listening } = failingOnIPv6(code);
  const { servers, port } = await listenOnLoopback(create, 0);
  const addresses = listening().map((server) => server.address());
  for (const server of listening()) server.close();
  expect(servers).toHaveLength(count);
  expect(addresses).toEqual([{ address: "127.0.0.1", family: "IPv4", port }]);
});

test("any other failure is told, and leaves nothing listening", async () => {
  const { create, listening } = failingOnIPv6("EACCES");
  await expect(listenOnLoopback(create, 0)).rejects.toThrow(/cannot be opened.*EACCES/);
  expect(listening()).toEqual([]);
});
