/** Who is signed in. The token is kept for this origin alone, so that a shared link opens in a new tab. */

/** @typedef {'reader' | 'contributor' | 'forecaster' | 'admin'} Role */
/** @typedef {{ subject: string, name: string, role: Role, team: string | null }} User */

const KEY = 'obriy.token';
const ROLES = ['reader', 'contributor', 'forecaster', 'admin'];
const LONGEST_TIMER = 2 ** 31 - 1;

/** @type {{ token: string, user: User } | null} */
let session = null;
let timer = 0;
/** @type {(why: string, wanted: boolean) => void} */
let ended = () => {};

export const token = () => session?.token ?? null;
export const user = () => session?.user ?? null;
export const storedToken = () => localStorage.getItem(KEY);

/**
 * Only decides which controls are shown: the services check every request.
 * @param {Role} role
 */
export function can(role) {
  return session != null && ROLES.indexOf(session.user.role) >= ROLES.indexOf(role);
}

/** @param {string} verified a token that the service has accepted @param {User} who */
export function begin(verified, who) {
  session = { token: verified, user: who };
  localStorage.setItem(KEY, verified);
  clearTimeout(timer);
  const left = expiryOf(verified) - Date.now();
  if (left > 0 && left < LONGEST_TIMER) timer = setTimeout(() => end('Your sign-in has expired.'), left);
}

/** @param {string} why shown on the sign-in page @param {boolean} [wanted] whether the user asked for it */
export function end(why, wanted = false) {
  localStorage.removeItem(KEY);
  forget(why, wanted);
}

/** @param {string} why @param {boolean} wanted */
function forget(why, wanted) {
  clearTimeout(timer);
  if (!session) return;
  session = null;
  ended(why, wanted);
}

/** @param {typeof ended} listener */
export function onEnd(listener) {
  ended = listener;
}

/** @param {string} jwt @returns {number} milliseconds, or NaN if it does not say */
function expiryOf(jwt) {
  try {
    return JSON.parse(atob(jwt.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'))).exp * 1000;
  } catch {
    return NaN;
  }
}

addEventListener('storage', (event) => {
  if (event.key === KEY && event.newValue !== token()) forget('Your sign-in ended in another tab.', false);
});
