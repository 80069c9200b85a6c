globalThis.SwaggerUIBundle({
  dom_id: '#docs',
  url: new URL('api/openapi.json', globalThis.document.baseURI).href,
  // The default sends the document's address to a validator on the internet.
  validatorUrl: null,
  // A list this long is drawn only as it scrolls, so the browser's own search does not find all of it.
  filter: true,
  tryItOutEnabled: true,
});
