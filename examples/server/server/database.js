// A plain module, so all requests share it.
import { setTimeout as delay } from 'node:timers/promises'

export const trails = [
  {
    slug: 'heron-marsh',
    name: 'Heron Marsh',
    summary: 'Boardwalks through the reeds, and a hide by the lake.',
    grade: 'Easy',
    kilometres: 5,
    heights: [20, 25, 45, 40, 70, 95, 80, 50, 55, 30, 20],
  },
  {
    slug: 'larch-valley',
    name: 'Larch Valley',
    summary: 'An old mule track that follows the river up to two waterfalls.',
    grade: 'Moderate',
    kilometres: 12,
    heights: [310, 380, 360, 490, 610, 580, 760, 720, 560, 430, 310],
  },
  {
    slug: 'raven-ridge',
    name: 'Raven Ridge',
    summary: 'Three summits in a row, with a short scramble before the last.',
    grade: 'Hard',
    kilometres: 18,
    heights: [420, 690, 1080, 930, 1260, 1110, 1480, 1190, 860, 610, 420],
  },
]

const notes = new Map(trails.map(({ slug }) => [slug, []]))

export const findTrail = (slug) => trails.find((trail) => trail.slug === slug)

export const notesOn = (slug) => [...notes.get(slug)]

export function addNote(slug, name, text) {
  const note = { id: notes.get(slug).length + 1, name, text }
  notes.get(slug).unshift(note)
  return note
}

/** Stands for a slow service, and makes its figures up. */
export async function forecastFor(slug, signal) {
  await delay(1500, undefined, { signal })
  const top = Math.max(...findTrail(slug).heights)
  return ['Morning', 'Noon', 'Evening'].map((time, index) => ({
    time,
    degrees: Math.round([12, 19, 15][index] - top / 150),
    wind: Math.round(6 + index * 3 + top / 70),
  }))
}
