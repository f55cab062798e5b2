import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { Refusal } from "../core/refusal";

/** A port that is free on IPv4 is rarely taken on IPv6. */
const FREE_PORT_ATTEMPTS = 10;
/** How a machine without IPv6 declines. */
const NO_IPV6 = ["EADDRNOTAVAIL", "EAFNOSUPPORT", "EPROTONOSUPPORT"];

interface Listening<Kind> {
  servers: Kind[];
  port: number;
}

async function listenOnBoth<Kind extends Server>(
  create: () => Kind,
  wanted: number,
): Promise<Listening<Kind>> {
  const [first, second] = [create(), create()];
  await once(first.listen(wanted, "127.0.0.1"), "listening");
  const { port } = first.address() as AddressInfo;
  try {
    await once(second.listen(port, "::1"), "listening");
    return { servers: [first, second], port };
  } catch (error) {
    if (NO_IPV6.includes((error as NodeJS.ErrnoException).code ?? "")) {
      return { servers: [first], port };
    }
    first.close();
    throw error;
  }
}

/**
 * Listens at every address that "localhost" can mean, and no other. Were one of them left out, a
 * browser could reach another program there. Port 0 is any free one.
 */
export async function listenOnLoopback<Kind extends Server>(
  create: () => Kind,
  port: number,
): Promise<Listening<Kind>> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await listenOnBoth(create, port);
    } catch (error) {
      const { code, address } = error as NodeJS.ErrnoException & { address?: string };
      const isTaken = code === "EADDRINUSE";
      if (isTaken && port === 0 && attempt < FREE_PORT_ATTEMPTS) continue;
      const fault = isTaken ? `is in use at ${address}` : `cannot be opened (${String(error)})`;
      throw new Refusal(`Port ${port} ${fault}. Free it, or choose another with --port.`);
    }
  }
}
