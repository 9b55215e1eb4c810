import { MAX_LOG_LINES } from '../../sandbox/limits'
import type { LogLine } from '../../sandbox/protocol'
import { formatted, tableOf } from './format'
import { inspect, shorten } from './inspect'

type Method = (...values: unknown[]) => void

/** The methods of the Console Standard. They fall silent past a limit, so that a loop cannot flood the page. */
export function capturingConsole(onLine: (line: LogLine) => void): Record<'error', Method> & Record<string, Method> {
  const counts = new Map<string, number>()
  const timers = new Map<string, number>()
  let printed = 0
  let depth = 0

  const printer =
    (level: LogLine['level']): Method =>
    (...values) => {
      printed++
      if (printed <= MAX_LOG_LINES) onLine({ level, text: shorten(formatted(values)), depth })
      else if (printed === MAX_LOG_LINES + 1) {
        onLine({ level: 'warn', text: `Only the first ${MAX_LOG_LINES} lines are shown.`, depth: 0 })
      }
    }
  const [log, warn, error] = [printer('log'), printer('warn'), printer('error')]
  const labelled =
    (method: (label: string, values: unknown[]) => void): Method =>
    (label = 'default', ...values) =>
      method(String(label), values)

  function group(...values: unknown[]): void {
    log(...(values.length > 0 ? values : ['console.group']))
    depth++
  }

  function timeLog(label: string, values: unknown[]): void {
    const start = timers.get(label)
    if (start === undefined) warn("Timer '%s' does not exist", label)
    else log('%s: %s ms', label, (performance.now() - start).toFixed(1), ...values)
  }

  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    warn,
    error,
    dir: (value) => log(inspect(value)),
    table: (rows, columns) => log(tableOf(rows, columns) ?? rows),
    trace: (...values) => log(`Trace: ${formatted(values)}`),
    assert(holds, ...values) {
      if (!holds) error(values.length > 0 ? `Assertion failed: ${formatted(values)}` : 'Assertion failed')
    },
    group,
    groupCollapsed: group,
    groupEnd() {
      depth = Math.max(depth - 1, 0)
    },
    count: labelled((label) => {
      counts.set(label, (counts.get(label) ?? 0) + 1)
      log('%s: %d', label, counts.get(label))
    }),
    countReset: labelled((label) => counts.delete(label)),
    time: labelled((label) => {
      if (timers.has(label)) warn("Timer '%s' already exists", label)
      else timers.set(label, performance.now())
    }),
    timeLog: labelled(timeLog),
    timeEnd: labelled((label) => {
      timeLog(label, [])
      timers.delete(label)
    }),
  }
}
