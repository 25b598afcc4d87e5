import { findTrail, forecastFor, notesOn, trails } from './database.js'

/** What one request may read. A render calls these directly, and a browser through /api/. */
export function apiFor(request, signal) {
  const [, name = ''] = /(?:^|; )name=([^;]*)/.exec(request.headers.cookie ?? '') ?? []
  return {
    visitorName: async () => Buffer.from(name, 'base64url').toString(),
    trails: async () => trails,
    trail: async (slug) => findTrail(slug) ?? null,
    notes: async (slug) => notesOn(slug),
    forecast: (slug) => forecastFor(slug, signal),
  }
}

export const nameCookie = (name) =>
  `name=${Buffer.from(name).toString('base64url')}; Path=/; HttpOnly; SameSite=Lax`
