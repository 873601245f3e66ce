/** The frame around every page: the masthead, and the drawing of the page that the address names. */
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { fill, h, link } from '../ui/dom.js';
import { page } from '../ui/layout.js';
import { empty, failure, loading } from '../ui/states.js';
import { ApiError, locateServices } from './api.js';
import { current, href, match, refresh } from './router.js';
import * as session from './session.js';
import { signIn, signInForm, signInPage, tokenFromLink } from './sign-in.js';

/** @typedef {{ label: string, path: string, routes: import('./router.js').Route[] }} Section */

const main = /** @type {HTMLElement} */ (document.getElementById('page'));
const masthead = /** @type {HTMLElement} */ (document.getElementById('masthead'));

let visit = new AbortController();
let shownPath = '';
let signedOutBecause = '';
/** Whether a form holds something that drawing the page again would lose. */
let typed = false;

/** @param {Section[]} sections the first is the home page */
export function start(sections) {
  addEventListener('input', ({ target }) => (typed ||= target instanceof Element && target.closest('form') != null));
  session.onEnd((why, wanted) => {
    signedOutBecause = why;
    if (wanted || !typed) return refresh();
    const asked = dialog('Sign in again', (close) => signInForm(`${why} What you typed is still there.`, close));
    asked.addEventListener('close', () => (session.user() ? drawMasthead(sections, current().path) : refresh()));
  });
  addEventListener('hashchange', () => draw(sections));
  draw(sections);
}

/** @param {Section[]} sections */
async function draw(sections) {
  visit.abort();
  typed = false;
  const { signal } = (visit = new AbortController());
  const linked = tokenFromLink();
  if (!current().path) history.replaceState(null, '', href(sections[0].path));
  const { path } = current();
  const stays = path === shownPath && linked === undefined;
  const focused = document.activeElement?.id;
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
  main.setAttribute('aria-busy', 'true');
  if (!stays) fill(main, loading());

  let content;
  try {
    await resume(linked);
    drawMasthead(sections, path);
    content = session.user() ? await pageAt(sections, signal) : signInPage(signedOutBecause, refresh);
  } catch (error) {
    if (signal.aborted) return;
    const missing = error instanceof ApiError && error.status === 404;
    content = page(
      { title: missing ? 'Nothing is at this address' : 'This page could not be shown' },
      failure(error, refresh),
    );
  }
  if (signal.aborted) return;

  // Parts that load later would let the page collapse, and the reader lose their place.
  main.style.minHeight = stays ? `${scrollY + innerHeight - main.offsetTop}px` : '';
  fill(main, content);
  main.removeAttribute('aria-busy');
  shownPath = session.user() ? path : '';
  const heading = main.querySelector('h1');
  document.title = `${heading?.textContent ?? 'Console'} · Obriy`;
  ((stays && focused && document.getElementById(focused)) || heading)?.focus({ preventScroll: true });
  if (!stays) scrollTo(0, 0);
}

/** @param {string | undefined} linked a token from the address, which replaces any other */
async function resume(linked) {
  if (session.user() && linked === undefined) return;
  await locateServices();
  const token = linked ?? session.storedToken();
  if (token === null) return;
  try {
    await signIn(token);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 422)) throw error;
    signedOutBecause = `You could not be signed in. ${error.message}`;
    session.end(signedOutBecause, true);
  }
}

/** @param {Section[]} sections @param {AbortSignal} signal */
function pageAt(sections, signal) {
  const { path, query } = current();
  const found = match(
    sections.flatMap((section) => section.routes),
    path,
  );
  if (found) return found.route.page({ params: found.params, query, signal });
  const home = link(href(sections[0].path), `Go to ${sections[0].label}`);
  return page(
    { title: 'Nothing is at this address' },
    empty('There is no such page', 'The link may be incomplete.', home),
  );
}

/** @param {Section[]} sections @param {string} path */
function drawMasthead(sections, path) {
  const user = session.user();
  const entry = (/** @type {Section} */ section) =>
    h(
      'a',
      { href: href(section.path), 'aria-current': `${path}/`.startsWith(`${section.path}/`) && 'page' },
      section.label,
    );
  fill(
    masthead,
    h('button', { class: 'skip', type: 'button', onclick: () => main.focus() }, 'Skip to the content'),
    h('a', { class: 'brand', href: href('/') }, h('img', { src: 'icon.svg', alt: '' }), 'Obriy'),
    user && h('nav', { 'aria-label': 'Sections' }, sections.map(entry)),
    user &&
      h(
        'div',
        { class: 'who' },
        h('span', {}, h('strong', {}, user.name), h('small', {}, [user.role, user.team].filter(Boolean).join(' · '))),
        button('Sign out', () => session.end('You have signed out.', true)),
      ),
  );
}
