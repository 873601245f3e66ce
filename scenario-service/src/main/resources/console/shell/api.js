/** Clients of the three services' public API. Every failure is an ApiError. */
import { queryString } from './router.js';
import * as session from './session.js';

/** @typedef {import('./router.js').Query} Query */
/**
 * @typedef {{ message: string, remedy?: string | null, field?: string | null, file?: string | null, line?: number |
 *   null, column?: number | null }} Fault
 */
/**
 * @typedef {object} Options
 * @property {Query} [query]
 * @property {unknown} [body] a File or Blob is sent as multipart, a string as it is, anything else as JSON
 * @property {number} [wait] seconds for which the service may wait for a run
 * @property {Record<string, string>} [headers]
 * @property {AbortSignal} [signal]
 */

export class ApiError extends Error {
  /** @param {number} status 0 if there was no answer @param {string} title @param {Fault[]} faults */
  constructor(status, title, faults) {
    super(faults[0]?.message ?? title);
    this.status = status;
    this.title = title;
    this.faults = faults;
  }
}

/**
 * For what a form finds wrong before it asks the service.
 * @param {Fault[]} faults
 */
export const invalid = (faults) => new ApiError(422, 'Invalid input', faults);

/** @type {Record<string, string>} */
const addresses = { scenario: new URL('..', document.baseURI).href };

/** Asks the scenario service where a browser finds the other two. */
export async function locateServices() {
  const settings = await (await reach('scenario', 'settings.json', {})).json();
  Object.assign(addresses, { data: settings.dataUrl, forecast: settings.forecastUrl });
}

/** @param {string} service @param {string} url @param {RequestInit} request */
async function reach(service, url, request) {
  let response;
  try {
    response = await fetch(url, request);
  } catch (failure) {
    if (request.signal?.aborted) throw failure;
    throw new ApiError(0, `The ${service} service did not answer`, [
      {
        message: `Nothing came back from ${addresses[service]}.`,
        remedy: `Check that it is running, and that it allows requests from ${location.origin}.`,
      },
    ]);
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  if (response.status === 401) session.end('Your sign-in has expired, or is no longer accepted.');
  throw errorOf({
    title: `The ${service} service failed`,
    detail: `It answered ${response.status}.`,
    ...problem,
    status: response.status,
  });
}

/**
 * @param {{ status: number, title: string, detail: string, errors?: { cause: string }[] }} problem a reply, or a failed
 *   run's `error`
 */
export function errorOf({ status, title, detail, errors }) {
  const faults = (errors?.length ? errors : [{ cause: detail }]).map(({ cause, ...rest }) => ({
    ...rest,
    message: cause,
  }));
  return new ApiError(status, title, faults);
}

/** @param {unknown} body @returns {{ body?: BodyInit, type?: string }} */
function encoded(body) {
  if (body === undefined) return {};
  if (typeof body === 'string') return { body, type: 'text/plain; charset=utf-8' };
  if (body instanceof FormData) return { body };
  if (!(body instanceof Blob)) return { body: JSON.stringify(body), type: 'application/json' };
  const parts = new FormData();
  parts.append('file', body);
  return { body: parts };
}

/** @param {Response} response */
function fileNameOf(response) {
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const unicode = /filename\*=UTF-8''([^;]+)/i.exec(disposition);
  return unicode ? decodeURIComponent(unicode[1]) : /filename="?([^";]+)/i.exec(disposition)?.[1];
}

/** @param {'data' | 'forecast' | 'scenario'} service Paths are those under /api/v1. */
function client(service) {
  /** @param {string} method @param {string} path @param {Options} [options] @returns {Promise<Response>} */
  function send(method, path, { query = {}, body, wait, headers, signal } = {}) {
    const content = encoded(body);
    return reach(service, `${addresses[service].replace(/\/$/, '')}/api/v1${path}${queryString(query)}`, {
      method,
      signal,
      body: content.body,
      headers: {
        Authorization: `Bearer ${session.token()}`,
        ...(content.type && { 'Content-Type': content.type }),
        ...(wait && { Prefer: `wait=${wait}` }),
        ...headers,
      },
    });
  }

  /** @param {Promise<Response>} sent @returns {Promise<any>} */
  const json = async (sent) => JSON.parse((await (await sent).text()) || 'null');

  /** @param {string} path @param {Query} [query] @param {Options} [options] */
  const get = (path, query, options) => json(send('GET', path, { ...options, query }));

  return {
    send,
    get,
    /** @param {string} path @param {unknown} [body] @param {Options} [options] */
    post: (path, body, options) => json(send('POST', path, { ...options, body })),
    /** @param {string} path @param {unknown} [body] @param {Options} [options] */
    put: (path, body, options) => json(send('PUT', path, { ...options, body })),

    /**
     * The items of every page of a list.
     * @param {string} path
     * @param {Query} [query]
     * @returns {Promise<any[]>}
     */
    async all(path, query) {
      const items = [];
      for (let page = 0; ; page++) {
        const reply = await get(path, { ...query, page, size: 200 });
        items.push(...reply.items);
        if (!reply.items.length || !(items.length < reply.total)) return items;
      }
    },

    /**
     * Saves a reply as a file.
     * @param {string} path
     * @param {Query} query
     * @param {string} name if the reply gives none
     */
    async download(path, query, name) {
      const response = await send('GET', path, { query });
      const anchor = document.createElement('a');
      anchor.href = URL.createObjectURL(await response.blob());
      anchor.download = fileNameOf(response) ?? name;
      anchor.click();
      setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
    },
  };
}

export const dataApi = client('data');
export const forecastApi = client('forecast');
export const scenarioApi = client('scenario');
