// This text is run as it is, and also compiled as a .alef file. No instance reaches state.

class Particle {
  x = 0
  constructor(speed) {
    this.speed = speed
  }
  step(time) {
    this.x += this.speed * time
    if (this.x > 1000) this.x = 0
  }
}

class Account {
  #balance = 0
  #entries = 0
  pay(amount) {
    this.#balance += amount
    this.#entries++
  }
  get mean() {
    return this.#balance / this.#entries
  }
}

class Vector {
  x
  y
  constructor(x, y) {
    this.x = x
    this.y = y
  }
  add(other) {
    return new Vector(this.x + other.x, this.y + other.y)
  }
}

class Grid {
  cells = new Float64Array(10_000)
  smooth() {
    for (let index = 1; index < this.cells.length; index++) {
      this.cells[index] = (this.cells[index - 1] + index) / 2
    }
  }
}

class Stack {
  #items = []
  put(item) {
    this.#items.push(item)
  }
  take() {
    return this.#items.pop()
  }
}

class Tree {
  left = null
  right = null
  constructor(key) {
    this.key = key
  }
  insert(key) {
    let node = this.left ?? (this.left = new Tree(key))
    while (node.key !== key) {
      node = key < node.key ? (node.left ??= new Tree(key)) : (node.right ??= new Tree(key))
    }
  }
}

export function work() {
  return {
    'public fields'() {
      const all = Array.from({ length: 1000 }, (_, index) => new Particle(index))
      for (let frame = 0; frame < 3000; frame++) for (const particle of all) particle.step(0.5)
      return all[7].x
    },
    'private fields'() {
      const all = Array.from({ length: 1000 }, () => new Account())
      for (let day = 0; day < 3000; day++) for (const account of all) account.pay(day)
      return all[7].mean
    },
    'new instances as arguments'() {
      const recent = Array.from({ length: 64 }, () => new Vector(0, 0))
      const step = new Vector(1, 2)
      let sum = new Vector(0, 0)
      for (let count = 0; count < 2_000_000; count++) recent[count & 63] = sum = sum.add(step)
      return recent[7].y
    },
    'a typed array in a field'() {
      const grid = new Grid()
      for (let pass = 0; pass < 300; pass++) grid.smooth()
      return grid.cells[7]
    },
    'an array in a field'() {
      const stack = new Stack()
      let sum = 0
      for (let pass = 0; pass < 3000; pass++) {
        for (let count = 0; count < 1000; count++) stack.put(count)
        for (let count = 0; count < 1000; count++) sum += stack.take()
      }
      return sum
    },
    'a search tree'() {
      const tree = new Tree(0)
      for (let count = 0; count < 100_000; count++) tree.insert((count * 7919) % 50_021)
      return tree.left.right.key
    },
  }
}
