import { cataloguePage } from './catalogue.js';
import { datasetPage } from './dataset.js';
import { seriesPage } from './series.js';
import { uploadPage } from './upload.js';
import { vintagePage } from './vintage.js';

/** @type {import('../shell/router.js').Route[]} */
export const routes = [
  { path: '/data', page: cataloguePage },
  { path: '/data/upload', page: uploadPage },
  { path: '/data/datasets/:dataset', page: datasetPage },
  { path: '/data/datasets/:dataset/series', page: seriesPage },
  { path: '/data/datasets/:dataset/vintages/:id', page: vintagePage },
];
