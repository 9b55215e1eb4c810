import type { Messages } from '../def/config'
import { shared } from '../def/shared'
import { configured, isMessages } from '../issues/messages'
import { type Code, link, nameOf } from './code'
import { compiledFiles, lookUp } from './compiled-files'

/** Settings for the whole process. */
export interface Settings {
  /**
   * When to generate code. `'auto'` does so after a type's first few uses, and `true` at once. `false` never even
   * tries, so a Content Security Policy sees nothing. Where none is generated, a type runs the code that
   * `modelcast compile` wrote for it, or else as closures.
   */
  readonly compile?: 'auto' | boolean | undefined
  /** The messages of every issue that no type, model or call words. `undefined` brings back the built-in ones. */
  readonly messages?: Messages | undefined
}

/** Is shown each function that is generated. */
export type CodeObserver = (name: string, source: string) => void

/** What `modelcast compile` gathers while it runs. */
export interface Recording {
  readonly generated: Code[]
  /** Steps that would generate more, once an input reached them. */
  readonly foreseen: (() => unknown)[]
}

interface Tiering {
  compile: 'auto' | boolean
  allowed?: boolean
  generated: number
  observer?: CodeObserver | undefined
  recording?: Recording | undefined
}

// Generating code costs about as much as this many runs as closures.
const USES_BEFORE_COMPILING = 16

/** The state of code generation in this process. */
export function tiering(): Tiering {
  return shared('tiering', (): Tiering => ({ compile: 'auto', generated: 0 }))
}

/**
 * Changes settings for the whole process. Types that are compiled already stay so.
 *
 * @example
 * configure({ messages: { missing: 'Fill this in' } })
 */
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

/** Whether a function that has run so many times should be compiled now. Undefined is "ask again next time". */
export function shouldCompile(uses: number): boolean | undefined {
  const state = tiering()
  if (state.compile !== true && uses < USES_BEFORE_COMPILING) return undefined
  return mayGenerate(state) || compiledFiles().length > 0
}

function mayGenerate(state: Tiering): boolean {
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

/**
 * Runs code that returns a function, and gives that function. `name` shows in stack traces and profiles. It gives
 * undefined if the code can be neither generated nor found in a compiled file, and the caller then uses its closure.
 */
export function compile<F>(name: string, code: Code): F | undefined {
  const state = tiering()
  if (!mayGenerate(state)) return lookUp(code) as F | undefined
  const { source, refs } = link(code, nameOf)
  // The number also keeps V8 from sharing type feedback between functions whose source is the same.
  const url = `modelcast/${name.replace(/[^\w.]/g, '_')}-${state.generated++}.js`
  try {
    const generated = new Function('refs', `${source}\n//# sourceURL=${url}`)(refs)
    state.observer?.(name, source)
    state.recording?.generated.push(code)
    return generated
  } catch (error) {
    // Cloudflare Workers allow it while they start, and forbid it from then on.
    if (!(error instanceof EvalError)) throw error
    state.allowed = false
    return compile(name, code)
  }
}

/** Lets `modelcast compile` take a step that waits for the first input, and that may generate code. */
export function foresee(step: () => unknown): void {
  tiering().recording?.foreseen.push(step)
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

/** Whether to ask for generated code, for work that is known to repay it. */
export function canCompile(): boolean {
  return shouldCompile(Infinity) === true
}
