import { tagOf } from '../../def/classify'
import type { Pattern } from '../../def/options'

/** Whether a pattern is the platform's own RegExp. */
export function isRegExp(pattern: unknown): pattern is RegExp {
  return tagOf(pattern) === '[object RegExp]'
}

/** A pattern that is ready to test with. It throws a `SyntaxError` for text that is no regular expression. */
export function compilePattern(pattern: string | Pattern): Pattern {
  if (typeof pattern !== 'string') {
    // With `g` or `y`, each test would start where the last one ended.
    return isRegExp(pattern) ? new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '')) : pattern
  }
  try {
    return new RegExp(pattern, 'u')
  } catch {
    // Unicode mode refuses needless escapes, such as `\-`, that are common in patterns from elsewhere.
    return new RegExp(pattern)
  }
}
