// What passes between the page and the sandbox. User code shares the worker, so the page parses all that comes back.
import { type Infer, t } from '@modelcast/core'
import type { Program } from '../run/program'
import type { State } from '../state/state'
import { Place } from '../text/place'

/** One run: load the program, then report on the input, or make up another input if there is a seed. */
export interface Job {
  readonly program: Program
  readonly state: Omit<State, 'code' | 'tab' | 'rawIssues'>
  readonly sampleSeed?: number
}

const Failure = t.object({
  title: t.string(),
  message: t.string(),
  example: t.string().optional(),
  place: Place.optional(),
})
const Output = t.union([t.object({ text: t.string() }), t.object({ failure: Failure })])
const Remark = t.object({ code: t.string(), path: t.string(), message: t.string(), place: Place.optional() })
const LogLine = t.object({ level: t.enum(['log', 'warn', 'error']), text: t.string(), depth: t.int({ min: 0 }) })

const Parameter = t.object({
  name: t.string(),
  /** Where in the input it is read from, in order of preference. */
  keys: t.array(t.string()),
  /** Its type as the run knows it, for a field that the compiler does not see. */
  type: t.string(),
  required: t.boolean(),
  default: t.string().optional(),
  isPositional: t.boolean(),
})
const Signature = t.object({ name: t.string(), parameters: t.array(Parameter), rest: t.boolean() })

const Report = t.object({
  /** The names of the types that could parse the input, and of the one that did. */
  types: t.array(t.string()),
  type: t.string(),
  issues: t.array(Remark),
  /** The issues as a program gets them. */
  rawIssues: Output.optional(),
  warnings: t.array(Remark),
  truncated: t.boolean(),
  /** This and `json` are absent where there are issues. */
  value: Output.optional(),
  json: Output.optional(),
  schema: Output,
  /** A schema for completion in the input editor. */
  inputSchema: t.unknown().optional(),
  signatures: t.array(Signature),
  generated: t.array(t.object({ name: t.string(), source: t.string() })),
})

/** What the sandbox says to the page. */
export const Message = t.union(
  [
    t.object({ kind: t.literal('alive') }),
    t.object({ kind: t.literal('log'), line: LogLine }),
    t.object({ kind: t.literal('report'), report: Report }),
    t.object({ kind: t.literal('sample'), input: t.string() }),
    t.object({ kind: t.literal('failure'), failure: Failure }),
  ],
  { discriminator: 'kind' },
)

/** What the sandbox says to the page. */
export type Message = Infer<typeof Message>
/** How a job ended. */
export type Outcome = Exclude<Message, { kind: 'alive' | 'log' }>
/** Something that went wrong, with its place in the models where that is known. */
export type Failure = Infer<typeof Failure>
/** A tab's text, or the reason why it has none. */
export type Output = Infer<typeof Output>
/** An issue or a warning, with its place in the input if it has one. */
export type Remark = Infer<typeof Remark>
/** What one call of the console printed. */
export type LogLine = Infer<typeof LogLine>
/** A constructor, field by field. */
export type Signature = Infer<typeof Signature>
/** All that the tabs show, but for the console. */
export type Report = Infer<typeof Report>
