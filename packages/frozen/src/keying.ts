import { equalTo } from '@modelcast/core'
import {
  type Code,
  canCompile,
  comparerOf,
  compile,
  type Def,
  extraKeys,
  fieldsOf,
  foldWord,
  hashCode,
  identityOf,
  isObject,
  join,
  js,
  type ModelDef,
  memoize,
  newRun,
  saltOf,
  typedValueOf,
  unwrap,
} from '@modelcast/core/kit'
import { type Hasher, hasherFor, hashOutermost, INSIDE } from './hasher'
import { Unhashable } from './unhashable'

/** How a table hashes and compares its keys. */
export interface Keying {
  hash(key: unknown): number
  same(key: unknown, stored: unknown): boolean
}

let seeded: Hasher | undefined

function seededHasher(): Hasher {
  seeded ??= hasherFor(identityOf({}), saltOf)
  return seeded
}

/** The keying for any keys of a type. */
export function keyingFor(def: Def | undefined): Keying {
  const [hash, same] = [seededHasher()(def), comparerOf(def)]
  // What a class's own `hashCode` gives has not met the seed, and may differ only in its high bits.
  const scatter = identityOf(seededHasher())
  return {
    hash: (key) => foldWord(scatter, hashOutermost(hash, key)),
    same: (key, stored) => same(key, stored, 0, newRun()),
  }
}

/** A quicker keying for a table whose first key is a frozen model, as the others are likely to be of its class. */
export function keyingLike(declared: Def | undefined, key: unknown): Keying | undefined {
  if (!isObject(key) || (declared && unwrap(declared).kind !== 'model')) return undefined
  const { sort, def } = typedValueOf(undefined, key)
  const isFixed = sort === 'model' && def.config.frozen && !def.style.create
  return isFixed && canCompile() ? generatedFor(def) : undefined
}

/** Goes straight to the steps for one class's fields. Any other key, and one with extras, takes the general way. */
const generatedFor = /* @__PURE__ */ memoize((def: ModelDef): Keying => {
  const general = keyingFor(undefined)
  const { stored } = fieldsOf(def)
  const eachField = (code: (name: string, type: Def) => Code): Code =>
    join(stored.map((field) => code(field.name, field.def)))
  const keying = compile<Keying>(
    `${def.name}.key`,
    js`function isUsual(key) {
  if (typeof key !== "object" || key === null || key[${hashCode}] || key[${equalTo}] || Object.getPrototypeOf(key) !== ${def.class.prototype}) return false;
  let others = 0;
  for (const _ in key) others++;
${eachField((name) => js`  if (key[${name}] !== undefined) others--;`)}
  return others === 0 || ${extraKeys}(${def}, key).length === 0;
}
return {
  hash(key) {
    if (!isUsual(key)) return ${general.hash}(key);
    const run = ${newRun}();
    let hash = ${identityOf(def)};
    try {
${eachField((name, type) => js`      hash = ${foldWord}(hash, ${seededHasher()(type)}(key[${name}], ${INSIDE}, 1, run));`)}
    } catch (error) {
      // The general way knows the whole path.
      if (error instanceof ${Unhashable}) ${general.hash}(key);
      throw error;
    }
    return hash;
  },
  same(key, stored) {
    if (!isUsual(key) || !isUsual(stored)) return ${general.same}(key, stored);
    const run = ${newRun}();
${eachField((name, type) => js`    if (key[${name}] !== stored[${name}] && !${comparerOf(type)}(key[${name}], stored[${name}], 1, run)) return false;`)}
    return true;
  },
}`,
  )
  return keying ?? general
})
