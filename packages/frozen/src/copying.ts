/**
 * The method through which core makes a deep copy of a collection. Keys are shared, as they cannot change, and so is
 * an instance of a subclass, which may have state and a constructor of its own.
 */
export const COPY: unique symbol = Symbol.for('modelcast.copy')
