const tsx = require("tsx/cjs/api");

const STYLE = `
  :root { color-scheme: light dark; font: 14px/1.5 "Segoe UI", system-ui, sans-serif; }
  body { max-width: 44rem; margin: 0 auto; padding: 0 16px 32px; overflow-wrap: break-word; }
  nav { display: flex; flex-wrap: wrap; gap: 4px 16px; }
  section { margin-top: 24px; border-top: 1px solid #8886; }
  code, dt { font-family: Consolas, ui-monospace, monospace; }
  dt { font-weight: 600; }
  dd { margin: 0 0 8px 16px; }`;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function section(id, title, description, parameters, usage) {
  const terms = parameters.map(
    ({ name, description }) => `<dt>${escape(name)}</dt><dd>${escape(description)}</dd>`,
  );
  return `<section id="${id}"><h3>${escape(title)}</h3>
${usage ? `<p><code>${escape(usage)}</code></p>` : ""}<p>${escape(description)}</p>
<dl>${terms.join("\n")}</dl></section>`;
}

/** The page behind Excel's "Help on this function", from functions.json and the model registry. */
function helpPage(declarations) {
  const { MODELS } = tsx.require("../src/core/models/registry.ts", __filename);
  const { NAMESPACE } = tsx.require("../src/functions/namespace.ts", __filename);
  const functions = [...declarations].sort((a, b) => a.name.localeCompare(b.name));
  const functionSections = functions.map(({ name, description, parameters }) => {
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    const title = `${NAMESPACE}.${name}`;
    return section(name, title, description, parameters, `=${title}(${names.join(", ")})`);
  });
  const modelSections = MODELS.map(({ name, description, parameters }) =>
    section(`model-${name}`, name, description, parameters),
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>COS Pricer help</title><link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style></head><body><main>
<h1>COS Pricer</h1>
<p>Option prices within a tolerance that you choose. For example,
<code>=${NAMESPACE}.PUT("BS", "S0=100; sigma=20%", 100, 1)</code>.
If a cell shows an error, the pane lists the reason, and the option <code>errors=text</code> puts it in the cell.</p>
<nav>${functions.map(({ name }) => `<a href="#${name}">${name}</a>`).join(" ")} <a href="#models">Models</a></nav>
<h2>Functions</h2>
${functionSections.join("\n")}
<h2 id="models">Models</h2>
<p>Beside a model's parameters, params holds the spot S0 and the continuous rates r and q, which are 0
if absent. A forward F may replace S0 and q.</p>
${modelSections.join("\n")}
<p><a href="third-party-notices.txt">Third-party notices</a></p>
</main></body></html>
`;
}

module.exports = { helpPage };
