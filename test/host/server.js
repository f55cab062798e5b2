// Starts "cos-pricer serve" as a user would. Shared by the tests and the installation check.
const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const https = require("node:https");
const { join } = require("node:path");
const { text } = require("node:stream/consumers");

/** Runs the command at `main` on a free port, with its certificate kept under `home`. */
async function startServer(main, home) {
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  const child = spawn(process.execPath, [main, "serve", "--port", "0", "--no-trust"], { env });
  let output = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (data) => (output += data));
    child.stdout.on("data", (data) => (output += data).includes("Then try") && resolve());
    child.on("close", () => reject(new Error(`The server stopped:\n${output}`)));
  });
  const address = /is at (\S+)/.exec(output)[1];

  /** Sends `path` as it is, and checks the certificate against the generated authority. */
  const request = (path, method = "GET", hostname = "127.0.0.1") =>
    new Promise((resolve, reject) => {
      const ca = readFileSync(join(home, ".office-addin-dev-certs/ca.crt"));
      const options = { path, method, ca, hostname, servername: "localhost", agent: false };
      const answer = async (response) =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          body: await text(response),
        });
      https.request(address, options, answer).on("error", reject).end();
    });
  return { address, output, request, stop: () => child.kill() };
}

module.exports = { startServer };
