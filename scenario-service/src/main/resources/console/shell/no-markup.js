/**
 * The page's policy requires Trusted Types, so the browser refuses any string given to innerHTML and its kin.
 * ECharts empties elements with `innerHTML = ''`, and that one string is let through.
 */
/** @type {any} */ (globalThis).trustedTypes?.createPolicy('default', {
  createHTML: (/** @type {string} */ markup) => (markup === '' ? '' : null),
});
