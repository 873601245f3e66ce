import { runsPage } from './list.js';
import { runPage } from './run.js';
import { startPage } from './start.js';

/** @type {import('../shell/router.js').Route[]} */
export const routes = [
  { path: '/runs', page: runsPage },
  { path: '/runs/new', page: startPage },
  { path: '/runs/:id', page: runPage },
];
