/** The ways to the data's pages, and to their files. */
import { href, path } from '../shell/router.js';
import { can } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { h, link } from '../ui/dom.js';
import { date } from '../ui/format.js';

/** @typedef {{ dataset: string, id: number, releasedAt: string }} Citation */

/** @param {string} dataset @param {import('../shell/router.js').Query} [query] */
export const datasetHref = (dataset, query) => href(path`/data/datasets/${dataset}`, query);

/** @param {string} [dataset] @returns {[string, string][]} */
export const crumbsTo = (dataset) =>
  dataset ? [...crumbsTo(), [dataset, datasetHref(dataset)]] : [['Data', href('/data')]];

/**
 * A series may have any name, so that goes in the query.
 * @param {string} dataset
 * @param {string} name
 * @param {string | null} [asOf]
 */
export const seriesLink = (dataset, name, asOf) =>
  link(href(path`/data/datasets/${dataset}/series`, { name, asOf }), name);

/** @param {Citation} vintage @param {string} [text] */
export const vintageLink = ({ dataset, id, releasedAt }, text = date(releasedAt)) =>
  link(href(path`/data/datasets/${dataset}/vintages/${id}`), text);

/** @param {string} [dataset] */
export const uploadLink = (dataset) =>
  can('forecaster') && h('a', { class: 'button primary', href: href('/data/upload', { dataset }) }, 'Upload a file');

/**
 * Buttons that save a databank.
 * @param {typeof import('../shell/api.js').dataApi} api
 * @param {string} route
 * @param {import('../shell/router.js').Query} query
 * @param {string} name of the file
 */
export function downloads(api, route, query, name) {
  return ['csv', 'xlsx'].map((format) =>
    button(`Download ${format.toUpperCase()}`, () => api.download(route, { ...query, format }, `${name}.${format}`)),
  );
}
