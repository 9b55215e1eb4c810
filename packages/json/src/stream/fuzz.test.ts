import { t, ValidationError } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { readItems, safeFromJson, toJson, writeItems } from '../index'

const Item = t.union([t.record(t.unknown()), t.array(t.string()), t.string(), t.number()])

const tricky = fc.string({ unit: fc.constantFrom(...'"\\[]{},: aé€😀\ufeff\n'), maxLength: 6 })
const value = fc.oneof(
  tricky,
  fc.array(fc.oneof(tricky, fc.integer()), { maxLength: 3 }),
  fc.dictionary(tricky, tricky, { maxKeys: 2 }),
  fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
)
const values = fc.array(value, { maxLength: 5 })
const newline = fc.constantFrom('\n', '\r\n')
const mark = fc.constantFrom('', '', '\ufeff')

const ndjson = fc
  .tuple(
    mark,
    fc.array(
      fc.oneof(
        value.map((item) => JSON.stringify(item)),
        fc.constantFrom('', ' \t'),
      ),
    ),
    newline,
  )
  .map(([start, lines, end]) => ({ text: start + lines.join(end), options: { format: 'ndjson' } }))

const array = fc
  .tuple(mark, values, fc.array(fc.tuple(fc.oneof(tricky, fc.nat(1)), value), { maxLength: 2 }), fc.nat(2), newline)
  .map(([start, items, steps, indent, end]) => {
    const whole = steps.reduceRight(
      (inner, [key, other]) =>
        key === 0 ? [inner, other] : key === 1 ? [other, inner] : { x: other, [key]: inner, y: other },
      items,
    )
    const text = start + JSON.stringify(whole, null, indent).replaceAll('\n', end)
    return { text, options: { format: 'array', at: steps.map(([key]) => key) } }
  })

/** The same source with a few characters replaced, or cut short. */
const damaged = (source) =>
  fc
    .tuple(source, fc.nat(), fc.constantFrom(0, 1, 2, 1e6), fc.constantFrom('', '\ufeff', '\n', ...'"\\[]{},:1t /'))
    .map(([{ text, options }, place, length, splinter]) => {
      const characters = [...text]
      characters.splice(place % (characters.length + 1), length, splinter)
      return { text: characters.join(''), options }
    })

function cut(whole, sizes) {
  const chunks = []
  for (let at = 0, turn = 0; at < whole.length; turn++) {
    const end = at + (sizes[turn % sizes.length] ?? 1)
    chunks.push(whole.slice(at, end), whole.slice(0, 0))
    at = end
  }
  return chunks
}

async function outcome(source, options) {
  const rows = []
  try {
    for await (const row of readItems(Item, source, { locate: true, keepText: true, ...options })) rows.push({ ...row })
    return { rows }
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return { rows, thrown: error.issues }
  }
}

const verdict = ({ data, issues }) => issues?.map(({ code, path }) => ({ code, path })) ?? { data }

describe('any stream', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 4 })
  const source = fc.oneof(ndjson, array, damaged(ndjson), damaged(array))
  const limit = fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined, freq: 2 })

  it('gives the same rows however it is cut into chunks, as text or as bytes', async () => {
    const property = fc.asyncProperty(source, sizes, limit, async ({ text, options }, lengths, maxItemBytes) => {
      const all = { ...options, maxItemBytes }
      const whole = await outcome([text], all)
      expect(await outcome(cut(text, lengths), all)).toEqual(whole)
      expect(await outcome(cut(new TextEncoder().encode(text), lengths), all)).toEqual(whole)
    })
    await fc.assert(property, seeded(150))
  })

  it('gives the same rows however it is cut, with a byte that is not UTF-8', async () => {
    const stray = fc.tuple(fc.nat(), fc.constantFrom(0x80, 0xbb, 0xe9, 0xef, 0xf0, 0xff))
    const property = fc.asyncProperty(source, sizes, stray, async ({ text, options }, lengths, [place, byte]) => {
      const bytes = new TextEncoder().encode(`${text} `)
      bytes[place % bytes.length] = byte
      expect(await outcome(cut(bytes, lengths), options)).toEqual(await outcome([bytes], options))
    })
    await fc.assert(property, seeded(80))
  })

  it('gives for each line of NDJSON what fromJson does', async () => {
    const property = fc.asyncProperty(fc.oneof(ndjson, damaged(ndjson)), async ({ text, options }) => {
      const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
      const expected = lines.flatMap((line, index) =>
        /^\ufeff?[ \t\r]*$/.test(line) ? [] : [[index + 1, verdict(safeFromJson(Item, line))]],
      )
      expect((await outcome([text], options)).rows.map((row) => [row.line, verdict(row)])).toEqual(expected)
    })
    await fc.assert(property, seeded(100))
  })

  it('gives the items of an array, or throws for the place where fromJson finds it broken', async () => {
    const property = fc.asyncProperty(fc.oneof(array, damaged(array), damaged(array)), async ({ text, options }) => {
      const { rows, thrown } = await outcome([text], options)
      const whole = safeFromJson(t.unknown(), text)
      if (!whole.success) {
        // A stream may meet a wrong path first.
        if (thrown[0].code === 'json_invalid') expect(thrown[0].message).toBe(whole.issues[0].message)
        return
      }
      const items = options.at.reduce(
        (inner, key) => (Array.isArray(inner) === (typeof key === 'number') ? inner?.[key] : undefined),
        whole.data,
      )
      if (!Array.isArray(items)) return void expect(thrown).toHaveLength(1)
      if (thrown?.[0].code === 'duplicate_key') return
      expect([thrown, rows.map((row) => JSON.parse(row.text))]).toEqual([undefined, items])
      expect(rows.map(verdict)).toEqual(rows.map((row) => verdict(safeFromJson(Item, row.text))))
    })
    await fc.assert(property, seeded(300))
  })

  it('locates each issue in the whole text', async () => {
    const property = fc.asyncProperty(fc.oneof(ndjson, array), async ({ text, options }) => {
      for (const { issues = [] } of (await outcome([text], options)).rows) {
        for (const { position, input } of issues) {
          const source = text.replace(/^\ufeff/, '')
          const lines = source.slice(0, position.offset).split('\n')
          expect(position).toMatchObject({ line: lines.length, column: [...lines.at(-1)].length + 1 })
          expect(source[position.offset]).toBe(JSON.stringify(input)[0])
        }
      }
    })
    await fc.assert(property, seeded(80))
  })

  it('is written as toJson writes the whole array', async () => {
    const indents = fc.constantFrom(undefined, 0, 2, '\t')
    const property = fc.asyncProperty(
      values,
      fc.array(tricky, { maxLength: 2 }),
      indents,
      async (items, at, indent) => {
        let text = ''
        for await (const chunk of writeItems(items, { format: 'array', at, indent })) text += chunk
        expect(text).toBe(
          toJson(
            at.reduceRight((inner, key) => ({ [key]: inner }), items),
            { indent },
          ),
        )
      },
    )
    await fc.assert(property, seeded(80))
  })
})
