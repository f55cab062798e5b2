// The build ends each declarations module with calls to CustomFunctions.associate, which would throw
// and take the pane with it where office.js could not load. So they run only where it did.
if (typeof CustomFunctions !== "undefined") {
  const declarations = import.meta.webpackContext("./declarations", { regExp: /\.ts$/ });
  declarations.keys().forEach(declarations);
}
