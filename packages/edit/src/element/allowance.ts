const OPENING = 100_000
const PER_REQUEST = 16

/**
 * Nodes are plain data, so only a pass over the tree shows what the caller did to it by hand. One pass per edit
 * would be quadratic. This rations the passes that are made on suspicion alone: they are free until they have
 * cost some milliseconds, and from then on each request pays for a few nodes.
 */
export class Allowance {
  #nodes = OPENING

  /** Runs `pass`, which returns how many nodes it saw, and says whether that could be afforded. */
  spend(pass: () => number): boolean {
    this.#nodes += PER_REQUEST
    if (this.#nodes <= 0) return false
    this.#nodes -= pass()
    return true
  }

  /** After a whole search or a plugin has run, one more pass changes nothing about the cost. */
  renew(): void {
    this.#nodes = Math.max(this.#nodes, 1)
  }
}
