/** What is sent in one piece: the page, the content of an `<await>`, or a late fallback of an `<error>`. */
export class Section {
  isSent = false
  private waiting = 0
  private readonly listeners: (() => void)[] = []

  get isReady(): boolean {
    return this.waiting === 0
  }

  /** Gives what to call when one thing that it needs is there, any number of times. */
  wait(): () => void {
    let isWaiting = true
    this.waiting++
    return () => {
      if (!isWaiting) return
      isWaiting = false
      if (--this.waiting === 0) for (const listener of this.listeners.splice(0)) listener()
    }
  }

  /** Keeps it from being ready while something in it is rendered. */
  during(action: () => void): void {
    const done = this.wait()
    action()
    done()
  }

  /** Calls `listener` the next time that it has nothing left to wait for. */
  onReady(listener: () => void): void {
    this.listeners.push(listener)
  }
}
