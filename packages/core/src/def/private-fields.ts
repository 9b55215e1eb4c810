/**
 * A constructor that returns its argument lets a subclass put a private field on an existing object. Use what `new`
 * gives, since Rollup takes an unused one for dead code.
 */
export class Host {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the purpose
    return object
  }
}
