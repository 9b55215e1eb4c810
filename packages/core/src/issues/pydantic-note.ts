import { Host } from '../def/private-fields'

/** Where pydantic says more of an issue than its params do, or says it otherwise. */
export interface PydanticNote {
  readonly type?: string
  /** A last step of `loc`. */
  readonly step?: string | number
  /** Takes the place of the params. `null` is for no `ctx` at all. */
  readonly ctx?: Record<string, unknown> | null
}

/** Makes a note from the input that its issue shows, which holds no secret. */
type NoteWriter = (input: unknown) => PydanticNote

// The note rides on the params, which survive the copies that hosts make of an issue, and is seen by no printer.
class Noted extends Host {
  #write: NoteWriter

  constructor(params: object, write: NoteWriter) {
    super(params)
    this.#write = write
  }

  static noteOf(params: object, input: unknown): PydanticNote {
    return #write in params ? params.#write(input) : {}
  }
}

/** Gives new params a note for `detail({ exact: true })`, which is written only if that is called. */
export function withPydanticNote(params: Record<string, unknown>, write: NoteWriter): Record<string, unknown> {
  return new Noted(params, write) as object as Record<string, unknown>
}

/** The note on an issue's params. It is empty if they have none. */
export function pydanticNoteOf(params: object, input: unknown): PydanticNote {
  return Noted.noteOf(params, input)
}

/** A scalar as Python's `repr` writes it. */
export function pythonRepr(value: unknown): string {
  if (typeof value !== 'string') return { true: 'True', false: 'False', null: 'None' }[`${value}`] ?? `${value}`
  const text = JSON.stringify(value)
  if (value.includes("'") && !value.includes('"')) return text
  return `'${text.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
}
