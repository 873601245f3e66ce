/** Signing in: by the link that `./obriy serve` prints, by a token kept from before, or by pasting one. */
import { h } from '../ui/dom.js';
import { field, form } from '../ui/form.js';
import { notice } from '../ui/states.js';
import { ApiError, invalid, scenarioApi } from './api.js';
import * as session from './session.js';

/** Takes a token out of the address, so that it is in no bookmark or copied link. */
export function tokenFromLink() {
  const token = /^#token=([^&]*)/.exec(location.hash)?.[1];
  if (token !== undefined) history.replaceState(null, '', '#/');
  return token;
}

/** @param {string} given a token, with or without "Bearer", or a whole sign-in link */
export async function signIn(given) {
  const token = given.replace(/^\s*Bearer\s|^.*#token=/is, '').replace(/\s/g, '');
  if (!/^[\w-]+\.[\w-]+\.[\w-]+$/.test(token)) {
    throw invalid([
      { field: 'token', message: 'That is not a token.', remedy: 'A token has three parts, joined by dots.' },
    ]);
  }
  try {
    session.begin(token, await scenarioApi.get('/me', {}, { headers: { Authorization: `Bearer ${token}` } }));
  } catch (failure) {
    const refused = failure instanceof ApiError && [401, 403].includes(failure.status);
    throw refused ? invalid([{ field: 'token', message: failure.message }]) : failure;
  }
}

/** @param {string} why the last session ended, if it did @param {() => void} done */
export function signInPage(why, done) {
  return h('section', { class: 'card sign-in' }, h('h1', { tabindex: -1 }, 'Sign in'), signInForm(why, done));
}

/** @param {string} why @param {() => void} done */
export function signInForm(why, done) {
  return [
    why && notice('info', why),
    h('p', {}, 'Open the link that ', h('code', {}, './obriy serve'), ' prints, or paste a token.'),
    form({
      fields: [
        field({
          name: 'token',
          label: 'Token',
          type: 'textarea',
          rows: 4,
          required: true,
          code: true,
          hint: ['From your identity provider, or from ', h('code', {}, './obriy token --role forecaster --team core')],
        }),
      ],
      submit: 'Sign in',
      onSubmit: (values) => signIn(values.token).then(done),
    }),
  ];
}
