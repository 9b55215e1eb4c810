import { MAX_LOG_LINES } from '../sandbox/limits'
import type { LogLine } from '../sandbox/protocol'
import { inspect, shorten } from './inspect'

type Print = (...values: unknown[]) => void
type Method = 'log' | 'info' | 'debug' | 'dir' | 'table' | 'warn' | 'error' | 'assert'

/** The console's printing methods. They fall silent past a limit, so that a loop cannot flood the page. */
export function capturingConsole(onLine: (line: LogLine) => void): Record<Method, Print> {
  let printed = 0
  const printer =
    (level: LogLine['level']): Print =>
    (...values) => {
      printed++
      if (printed <= MAX_LOG_LINES) {
        onLine({ level, text: shorten(values.map((v) => (typeof v === 'string' ? v : inspect(v))).join(' ')) })
      } else if (printed === MAX_LOG_LINES + 1) {
        onLine({ level: 'warn', text: `Only the first ${MAX_LOG_LINES} lines are shown.` })
      }
    }
  const log = printer('log')
  const error = printer('error')
  const assert: Print = (holds, ...values) => {
    if (!holds) error('Assertion failed', ...values)
  }
  return { log, info: log, debug: log, dir: log, table: log, warn: printer('warn'), error, assert }
}
