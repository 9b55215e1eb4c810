import { readFileSync } from 'node:fs'
import * as api from 'modelcast'
import { describe, expect, it } from 'vitest'
import { readCases, typeFor } from './judge.mjs'

const cases = readCases(readFileSync(new URL('fastapi.jsonl', import.meta.url), 'utf8'))

/** Without the prose: `msg`, and the `ctx.error` that says why a scalar's text cannot be read. */
function facts({ type, loc, ctx }) {
  return type.endsWith('_parsing') ? { type, loc } : { type, loc, ctx }
}

describe('detail({ exact: true })', () => {
  it.each(cases.map((each) => [each.body.slice(0, 60), each]))(
    "is FastAPI's answer to %j",
    (_, { type, body, detail }) => {
      const { issues } = api.safeFromJson(typeFor(api, type), body)
      // Hosts copy issues, and make an error of their own from them.
      const error = new api.ValidationError(issues.map((issue) => ({ ...issue })))
      const sent = JSON.parse(JSON.stringify(error.detail({ prefix: 'body', exact: true })))
      expect(sent.map(facts)).toEqual(detail.map(facts))
    },
  )

  it('leaves out a wrong tag where the input is hidden', () => {
    const { Model, t } = api
    const pet = t.union([t.object({ kind: t.literal('cat') })], { discriminator: 'kind' })
    const { error } = Model({ pet }, { hideInput: true }).safeParse({ pet: { kind: 'hunter2' } })
    expect(error.detail({ exact: true })[0].ctx).toEqual({ discriminator: "'kind'", expected_tags: "'cat'" })
  })
})
