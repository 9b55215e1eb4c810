/** Makes a native collection print under another name. A class's own `name` would not do, as bundlers change it. */
export function printedAs<Native extends object>(name: string, native: Native): Native {
  const Named = class extends (native.constructor as ObjectConstructor) {}
  Object.defineProperty(Named, 'name', { value: name })
  Object.defineProperty(Named.prototype, Symbol.toStringTag, { value: name })
  return Object.setPrototypeOf(native, Named.prototype)
}
