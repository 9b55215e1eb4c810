/** Something that is declared. */
export interface Dependent<Self> {
  /** What it should come after. On a cycle, it cannot come after them all. */
  readonly needs: ReadonlySet<Self>
  /** What it must come after. */
  readonly parents: ReadonlySet<Self>
}

/** Declarations in their given order, with each moved after what it needs. */
export function inOrderOfNeed<T extends Dependent<T>>(declarations: readonly T[]): T[] {
  const placed = new Set<T>()
  const entered = new Set<T>()
  const waiting = new Map<T, T[]>()

  function place(first: T): void {
    const ready = [first]
    for (const declaration of ready) {
      const parent = [...declaration.parents].find((one) => !placed.has(one))
      if (parent) waiting.set(parent, [...(waiting.get(parent) ?? []), declaration])
      else {
        placed.add(declaration)
        ready.push(...(waiting.get(declaration) ?? []))
      }
    }
  }

  // A stack of its own, since a chain of references can be longer than the call stack is deep.
  const stack: [T | undefined, Iterator<T>][] = [[undefined, declarations.values()]]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: next } = top[1].next()
    if (done) {
      stack.pop()
      if (top[0]) place(top[0])
    } else if (!entered.has(next)) {
      entered.add(next)
      stack.push([next, next.needs.values()])
    }
  }
  return [...placed]
}
