export class Tally {
  #count = 0

  add() {
    this.#count++
  }

  get count() {
    return this.#count
  }
}

export const nextYear = (date: Date) => date.setFullYear(date.getFullYear() + 1)
