import type { FieldTypes, NoConfig } from '@modelcast/core'
import {
  addParts,
  type ClassStyle,
  createBase,
  DECLARATION,
  type Declared,
  type ModelDef,
  memoize,
  ownFields,
  ownOptions,
  POST_INIT,
} from '@modelcast/core/kit'
import { fieldsListed, INIT_OPTIONS, type Options, withInheritedLists } from './options'
import { readArguments, readRow, writeRow } from './positional'
import { finisher } from './post-init'
import type { DataclassBase, DataclassOptions } from './typing/dataclass'
import { skipValidation } from './validation-switch'

const positional = /* @__PURE__ */ memoize((def: ModelDef) => fieldsListed(def, 'positional'))

const DATACLASS_STYLE: ClassStyle = {
  get configOptions() {
    return { ...INIT_OPTIONS, positional: 'object', order: 'boolean' }
  },
  positional,
  initOnly(def) {
    // This is asked on first use, which is when a wrong declaration must throw.
    positional(def)
    return fieldsListed(def, 'initOnly')
  },
  toArguments: (def, values) => writeRow(positional(def), values),
  fromArguments: (def, args) => readArguments(def, positional(def), args),
  readInput: (def, input, keyOf) =>
    Array.isArray(input) && positional(def).length > 0 ? readRow(positional(def).map(keyOf), input) : undefined,
  skipValidation,
  finisher,
}

/**
 * Makes the base class of a model whose constructor takes its `positional` fields one by one, and the others in a
 * last object.
 *
 * @example
 * class Point extends Dataclass({ x: t.number(), y: t.number() }, { positional: ['x', 'y'], order: true }) {}
 */
export function Dataclass<F extends FieldTypes, const C = NoConfig, InitOnly extends keyof F = never>(
  fields: F,
  config?: DataclassOptions<F, C, InitOnly>,
): DataclassBase<F, C>
export function Dataclass(fields: FieldTypes, config?: object): unknown {
  addParts(POST_INIT)
  const Base = createBase({
    name: 'Dataclass',
    fields: ownFields(fields),
    config: ownOptions(config),
    rules: [],
    root: false,
    style: DATACLASS_STYLE,
  })
  const extendModel = Reflect.get(Base, 'extend') as typeof extend
  function extend(this: Declared, source: object, own?: Options): Declared {
    return extendModel.call(this, source, withInheritedLists(this[DECLARATION].config, own))
  }
  return Object.defineProperty(Base, 'extend', { value: extend, writable: true, configurable: true })
}
