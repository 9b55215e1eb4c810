import type { Def } from '../def/def'
import { notedBy } from '../def/notes'
import type { Entry } from './entry'
import { DEFAULT_MODE, type Mode, NEW, textSourceOf, withSetting } from './mode'
import { type Parse, parserFor } from './parser'
import { need, parts } from './parts'

/** A type's parser in one mode. It starts as closures, and puts generated code in its own place after a few uses. */
export interface Tier {
  parse: Parse
  /** Generated with the parser, for the two commonest modes. Set only once, it is a constant to the optimiser. */
  entry?: Entry | undefined
}

/** The tier of a type in a mode. A wrong declaration throws here. */
export const tierFor: (def: Def, mode: Mode) => Tier = /* @__PURE__ */ notedBy('tiers', createTier)

function createTier(def: Def, mode: Mode): Tier {
  parts.diagnostics?.checkDef(def)
  let uses = 0
  const tier: Tier = {
    parse(input, state, depth) {
      const { compiler } = parts
      const compiles = compiler ? compiler.shouldCompile(uses++) : false
      const parser = parserFor(def, withSetting(mode, 'isCompiled', compiles))
      const parse = textSourceOf(mode) ? need('source').nesting(def, mode, parser.parse) : parser.parse
      if (compiles !== undefined) tier.parse = parse
      if (compiles && (mode === DEFAULT_MODE || mode === NEW)) tier.entry ??= need('compiler').emitEntry(def, parse)
      return parse(input, state, depth)
    },
  }
  return tier
}
