import { createServer } from "node:https";
import { join } from "node:path";
import { NAMESPACE } from "../functions/namespace";
import { localCertificate } from "./certificate";
import { siteHandler } from "./handler";
import { listenOnLoopback } from "./loopback";
import { BUILT_ADDRESS, listSite } from "./site";

/** Serves the add-in built in `folder` to this machine alone. Returns what to tell the user. */
export async function serve(folder: string, port: number, askForTrust: boolean): Promise<string> {
  listSite(folder);
  const { cert, key, doubt } = await localCertificate(askForTrust);
  const listening = await listenOnLoopback(() => createServer({ cert, key }), port);
  const address = new URL(`https://localhost:${listening.port}/`).href;
  for (const server of listening.servers) server.on("request", siteHandler(folder, address));

  const manifest =
    address === BUILT_ADDRESS ? join(folder, "manifest.xml") : `save ${address}manifest.xml`;
  const warning = `
The certificate is not known to be trusted: ${doubt}.
Open the address above and accept it in the browser that runs Excel on the web.
Desktop Excel loads the add-in only with a trusted certificate.
`;
  return `COS Pricer is at ${address} (a browser shows the pane as a demo). Ctrl+C stops it.
${doubt ? warning : ""}
Load the manifest into Excel (${manifest}):
  Web      Home > Add-ins > More Settings > Upload My Add-in.
  Mac      Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef and
           restart Excel, then Home > Add-ins.
  Windows  Put it in a shared folder, trust that under File > Options > Trust Center >
           Trust Center Settings > Trusted Add-in Catalogs and restart Excel, then
           Home > Add-ins > Advanced > Shared Folder.
  In a clone, "npm run sideload" does this for desktop Excel.

Then try =${NAMESPACE}.PUT("BS", "S0=100; sigma=20%", 100, 1)`;
}
