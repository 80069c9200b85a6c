globalThis.SwaggerUIBundle({
  dom_id: '#docs',
  url: new URL('api/openapi.json', globalThis.document.baseURI).href,
  // The default sends the document's address to a validator on the internet.
  validatorUrl: null,
  tryItOutEnabled: true,
});
