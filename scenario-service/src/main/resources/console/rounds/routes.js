/** The pages of rounds. */
import { changePage } from './change.js';
import { comparePage } from './compare.js';
import { forecastPage } from './forecast.js';
import { listPage } from './list.js';
import { newTunePage } from './new-tune.js';
import { recordPage } from './record.js';
import { scenariosPage } from './scenarios.js';
import { tunePage } from './tune.js';
import { tunesPage } from './tunes.js';

/** @type {import('../shell/router.js').Route[]} */
export const routes = [
  { path: '/rounds', page: listPage },
  { path: '/rounds/:round', page: forecastPage },
  { path: '/rounds/:round/compare', page: comparePage },
  { path: '/rounds/:round/tunes', page: tunesPage },
  { path: '/rounds/:round/tunes/new', page: newTunePage },
  { path: '/rounds/:round/tunes/:tune', page: tunePage },
  { path: '/rounds/:round/change', page: changePage },
  { path: '/rounds/:round/scenarios', page: scenariosPage },
  { path: '/rounds/:round/record', page: recordPage },
];
