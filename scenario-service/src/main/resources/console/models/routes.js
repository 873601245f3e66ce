/** @type {import('../shell/router.js').Route[]} */
export const routes = [];
