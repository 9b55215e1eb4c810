function inspect(this: { [Symbol.toStringTag]: string }): string {
  return `${this[Symbol.toStringTag]} <${this}>`
}

/** Makes a new Temporal value show its text in `console.log`. Node would print it as an empty object. */
export function printable<Value extends object>(value: Value): Value {
  return Object.defineProperty(value, Symbol.for('nodejs.util.inspect.custom'), { value: inspect })
}
