// Registered symbols, so that two copies of core in one process recognise each other's values.

/** On a def: the function that builds its parser. The number changes with what that function is given. */
export const PARSER: unique symbol = Symbol.for('modelcast.parser.2')
/** On a union's def: the function that finds the member which a value belongs to. */
export const MEMBER_FOR: unique symbol = Symbol.for('modelcast.memberFor')
/** On a union's def: the function that gives its tags. */
export const TAGS_OF: unique symbol = Symbol.for('modelcast.tagsOf')
/** On the def of `t.bytes`: the function that writes bytes in any encoding. */
export const BYTES_TO_TEXT: unique symbol = Symbol.for('modelcast.bytesToText')
/** On the def of `t.secret`: the function that makes a value a `Secret`, unless it is one. */
export const AS_SECRET: unique symbol = Symbol.for('modelcast.asSecret')
/** On a generated base class: what it was declared with. */
export const DECLARATION: unique symbol = Symbol.for('modelcast.declaration')
/** On the prototype of a class whose `instanceof` works across copies: the class's name. */
export const BRAND: unique symbol = Symbol.for('modelcast.brand')
/** On a value that can copy itself: a method that is given the function which copies its parts. */
export const COPY: unique symbol = Symbol.for('modelcast.copy')
/** The hook that Node, Bun and Deno call to print a value. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/** Name a method `[equalTo](other)` to give a class its own definition of `equals`. */
export const equalTo: unique symbol = Symbol.for('modelcast.equalTo')

/** Whether a value is an instance of the branded class `name`, from any copy of core. */
export function hasBrand(value: unknown, name: string): boolean {
  return typeof value === 'object' && value !== null && (value as { [BRAND]?: string })[BRAND] === name
}
