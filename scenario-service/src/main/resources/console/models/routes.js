import { modelsPage } from './list.js';
import { modelPage } from './model.js';

/** @type {import('../shell/router.js').Route[]} */
export const routes = [
  { path: '/models', page: modelsPage },
  { path: '/models/:name', page: modelPage },
];
