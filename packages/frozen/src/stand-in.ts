/** Makes a native collection print under the name of the one that it stands in for. */
export function printedAs<Native extends object>(collection: object, native: Native): Native {
  const { name } = collection.constructor
  const Named = class extends (native.constructor as ObjectConstructor) {}
  Object.defineProperty(Named, 'name', { value: name })
  Object.defineProperty(Named.prototype, Symbol.toStringTag, { value: name })
  return Object.setPrototypeOf(native, Named.prototype)
}
