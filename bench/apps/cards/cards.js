const TOPICS = ['design', 'travel', 'music', 'food', 'science', 'sport', 'film']

let fetches = 0

/** New objects each time, as a server would send them. Every tenth card differs from the last time. */
export function fetchCards() {
  fetches++
  return Array.from({ length: 1000 }, (_, id) => {
    const edition = id % 10 ? 0 : fetches
    return {
      id,
      title: `Card ${id}.${edition}`,
      isPinned: id % 7 === 0,
      likes: (id + edition) % 4,
      author: { name: `Author ${id % 50}`, isOnline: id % 3 === 0 },
      tags: [0, 1, 2].map((step) => {
        const topic = (id + edition + step) % TOPICS.length
        return { id: topic, label: TOPICS[topic] }
      }),
    }
  })
}
