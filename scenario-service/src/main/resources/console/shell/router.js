/** Addresses. A page and all its choices are in the fragment, so any view can be bookmarked or sent to a colleague. */

/** @typedef {Record<string, string | number | boolean | string[] | null | undefined>} Query */
/**
 * @typedef {object} Visit
 * @property {Record<string, string>} params the path's `:names`, decoded
 * @property {URLSearchParams} query
 * @property {AbortSignal} signal aborted when the page is left or drawn again
 */
/** @typedef {{ path: string, page: (visit: Visit) => Node | Promise<Node> }} Route */

/**
 * A template tag that encodes what it is given: path`/rounds/${name}`.
 * @param {TemplateStringsArray} fixed
 * @param {...(string | number)} values
 */
export function path(fixed, ...values) {
  return String.raw(fixed, ...values.map(encodeURIComponent));
}

/** @param {Query} query empty values are left out, and lists are joined by commas */
export function queryString(query) {
  const given = Object.entries(query).filter(([, value]) => value != null && String(value) !== '');
  const text = given.map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(String(value))}`);
  return given.length ? `?${text.join('&').replaceAll('%2C', ',')}` : '';
}

/** @param {string} to @param {Query} [query] */
export function href(to, query = {}) {
  return `#${to}${queryString(query)}`;
}

export function current() {
  const [to, ...query] = location.hash.slice(1).split('?');
  return { path: to.replace(/\/$/, ''), query: new URLSearchParams(query.join('?')) };
}

/**
 * The present address with some of its query changed.
 * @param {Query} changes
 */
export function hrefWith(changes) {
  const here = current();
  return href(here.path, { ...Object.fromEntries(here.query), ...changes });
}

/** @param {string} to @param {Query} [query] */
export function go(to, query) {
  open(href(to, query));
}

/**
 * Changes the query and draws the page again. The focus returns to the element of the same id.
 * @param {Query} changes
 */
export function setQuery(changes) {
  open(hrefWith(changes));
}

/**
 * Writes a choice into the address without drawing anything.
 * @param {Query} changes
 */
export function rememberQuery(changes) {
  history.replaceState(null, '', hrefWith(changes));
}

/** Draws the page again from fresh data, keeping its scroll and focus. */
export function refresh() {
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** @param {string} address */
function open(address) {
  if (address === location.hash) refresh();
  else location.hash = address;
}

/**
 * @param {Route[]} routes the first that fits is taken
 * @param {string} to
 * @returns {{ route: Route, params: Record<string, string> } | undefined}
 */
export function match(routes, to) {
  for (const route of routes) {
    const found = new RegExp(`^${route.path.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`).exec(to);
    if (found) {
      const params = Object.entries(found.groups ?? {}).map(([name, value]) => [name, decoded(value)]);
      return { route, params: Object.fromEntries(params) };
    }
  }
  return undefined;
}

/**
 * A link that was cut short in a mail may end in half an escape.
 * @param {string} text
 */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
