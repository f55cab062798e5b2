const OFFICE_CDN = "https://appsforoffice.microsoft.com";
/** office.js, and the one file that it may fetch from elsewhere in Excel on the web. */
const OFFICE_SCRIPTS = [OFFICE_CDN, "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js"];

/**
 * The page's content security policy. It allows connections to the add-in's own origin only.
 * Styles are inline because Fluent UI, Observable Plot and office.js all write style elements.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' ${OFFICE_SCRIPTS.join(" ")}`,
  // Inside a web host that it does not know, office.js waits for a page from its CDN to vouch for it.
  `frame-src ${OFFICE_CDN}`,
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
