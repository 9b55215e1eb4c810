import { requireFunction } from '../../declare/arguments'
import type { CheckAsyncDef, Def } from '../../def/def'
import { PARSER } from '../../def/symbols'
import type { Mode } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import { parts } from '../../engine/parts'
import type { Collector, Waiting } from '../../engine/waiting/collector'
import { cannotWait, noteWaiting } from '../../engine/waiting/waits'
import type { CheckOptions } from '../../typing/type'
import { followedBy, reportObjections } from './callbacks'

/** The type, with a condition on its value that is awaited once the parse is over. */
export function checkAsync(inner: Def, test: CheckAsyncDef['test'], options: CheckOptions = {}): CheckAsyncDef {
  parts.diagnostics?.checkOptions(options, { code: 'string', message: 'string' })
  noteWaiting()
  return {
    kind: 'checkAsync',
    inner,
    test: requireFunction(test, '.checkAsync'),
    ...options,
    [PARSER]: checkAsyncParser,
  }
}

function checkAsyncParser(def: CheckAsyncDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (!mode.waiting) throw cannotWait()
  if (mode.waiting === 'skip') return inner
  return followedBy(def, inner, (value, input, state, depth) => {
    const { checks, place } = state.waiting as Collector
    const report: Waiting['report'] = (objections, later) => reportObjections(def, objections, input, later)
    checks.push({ check: def, value, place, depth, after: checks.slice(place.first), report })
    return value
  })
}
