/** Starts the console: its sections, its session and its router. */
import { routes as data } from './data/routes.js';
import { routes as models } from './models/routes.js';
import { routes as rounds } from './rounds/routes.js';
import { routes as runs } from './runs/routes.js';
import { start } from './shell/frame.js';
import './shell/no-markup.js';

start([
  { label: 'Rounds', path: '/rounds', routes: rounds },
  { label: 'Data', path: '/data', routes: data },
  { label: 'Models', path: '/models', routes: models },
  { label: 'Runs', path: '/runs', routes: runs },
]);
