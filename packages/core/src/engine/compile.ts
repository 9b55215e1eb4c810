import type { Messages } from '../def/config'
import { shared } from '../def/shared'
import { configured, isMessages } from '../issues/messages'
import { type Code, link } from './code'

/** Settings for the whole process. */
export interface Settings {
  /**
   * When to generate code. `'auto'` does so after a type's first few uses, and `true` at once. Both fall back to
   * closures where the platform forbids it. `false` never even tries, so a Content Security Policy sees nothing.
   */
  readonly compile?: 'auto' | boolean | undefined
  /** The messages of every issue that no type, model or call words. `undefined` brings back the built-in ones. */
  readonly messages?: Messages | undefined
}

/** Is shown each function that is generated. */
export type CodeObserver = (name: string, source: string) => void

interface Tiering {
  compile: 'auto' | boolean
  allowed?: boolean
  generated: number
  observer?: CodeObserver | undefined
}

// Generating code costs about as much as this many runs as closures.
const USES_BEFORE_COMPILING = 16

function tiering(): Tiering {
  return shared('tiering', (): Tiering => ({ compile: 'auto', generated: 0 }))
}

/** Changes settings for the whole process. Types that are compiled already stay so. */
export function configure(settings: Settings): void {
  const { compile = tiering().compile, messages, ...unknown } = settings
  if (
    Object.keys(unknown).length > 0 ||
    (compile !== 'auto' && typeof compile !== 'boolean') ||
    !isMessages(messages ?? {})
  ) {
    throw new TypeError(`configure takes { compile: 'auto' | true | false, messages: { code: text } }`)
  }
  tiering().compile = compile
  if ('messages' in settings) configured().messages = messages
}

/** Shows generated code to a tool, until it is called again without one. */
export function observeCode(observer?: CodeObserver): void {
  tiering().observer = observer
}

/** Whether a function that has run so many times should be generated now. Undefined is "ask again next time". */
export function shouldCompile(uses: number): boolean | undefined {
  const state = tiering()
  if (state.compile !== true && uses < USES_BEFORE_COMPILING) return undefined
  if (state.compile === false) return false
  state.allowed ??= probe()
  return state.allowed
}

function probe(): boolean {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
}

/** Runs code that returns a function, and gives that function. `name` shows in stack traces and profiles. */
export function compile<F>(name: string, code: Code): F {
  const state = tiering()
  const { source, refs } = link(code)
  state.observer?.(name, source)
  // The number also keeps V8 from sharing type feedback between functions whose source is the same.
  const url = `modelcast/${name.replace(/[^\w.]/g, '_')}-${state.generated++}.js`
  return new Function('refs', `${source}\n//# sourceURL=${url}`)(refs)
}

/** Makes a function that counts its calls. It gives what `generate` makes once that pays, and only if it is allowed. */
export function whenHot<T>(generate: () => T): () => T | false | undefined {
  let uses = 0
  let generated: T | false | undefined
  return () => {
    generated ??= shouldCompile(uses++) && generate()
    return generated
  }
}

/** Whether code may be generated for work that is known to repay it. */
export function canCompile(): boolean {
  return shouldCompile(Infinity) === true
}
