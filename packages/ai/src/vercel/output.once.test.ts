import { Model, t, toSnake, ValidationError } from '@modelcast/core'
import { generateText, NoObjectGeneratedError, stepCountIs, streamText } from 'ai'
import { describe, expect, test } from 'vitest'
import { validatorOf } from '../../../json-schema/test/ajv'
import { collect, scripted } from '../../test/language-model'
import { aiOutput, aiTool } from '../vercel'

class Party extends Model({ fullName: t.string() }, { aliasGenerator: toSnake }) {}
class Invoice extends Model({ id: t.bigint(), to: Party, paid: t.boolean().default(false) }) {}
const ADA = '{"id":9007199254740993,"to":{"full_name":"Ada Lovelace"}}'
const INVOICES = `{"value":[${ADA},{"id":2,"to":{"full_name":"Bo"}}]}`
const ada = new Invoice({ id: 9007199254740993n, to: { fullName: 'Ada Lovelace' } })
const bo = new Invoice({ id: 2n, to: { fullName: 'Bo' } })
const Shape = t.union([t.object({ kind: t.literal('a').default('a') }), t.object({ kind: t.literal('b') })], {
  discriminator: 'kind',
})

const stream = (output, text) => streamText({ model: scripted({ text }), prompt: 'Go', output })

describe('the whole output', () => {
  test.each([
    ['a model', Invoice, ADA, ada],
    ['an array', t.array(Invoice), INVOICES, [ada, bo]],
    ['an enum', t.enum(['yes', 'no']), '{"value":"no"}', 'no'],
    ['a union', Shape, '{"value":{"kind":"b"}}', { kind: 'b' }],
    ['a nullable model', t.union([Invoice, t.null()]), `{"value":${ADA}}`, ada],
  ])('of %s follows an object schema whose references resolve', async (_, type, text, expected) => {
    const model = scripted({ text })
    const { output } = await generateText({ model, prompt: 'Go', output: aiOutput(type, { name: 'reply' }) })
    expect(output).toStrictEqual(expected)
    const { schema, name } = model.doGenerateCalls[0].responseFormat
    const accepts = validatorOf(schema, 'draft-07')
    expect([name, schema.type, accepts(JSON.parse(text)), accepts({})]).toEqual(['reply', 'object', true, false])
  })

  test.each([
    ['{"id":"x","to":{}}', /2 issues in Invoice\n {2}id: .*\n {2}to\.full_name: /],
    ['{"id":1', /Invalid JSON at line 1/],
  ])("of %s is the SDK's own error, with every issue", async (text, message) => {
    const error = await stream(aiOutput(Invoice), text).output.catch((thrown) => thrown)
    expect([NoObjectGeneratedError.isInstance(error), error.text]).toEqual([true, text])
    expect(error.cause).toBeInstanceOf(ValidationError)
    expect(error.message).toMatch(message)
  })

  test('takes null for absence under openai-strict', async () => {
    const text = '{"id":2,"to":{"full_name":"Bo"},"paid":null}'
    expect(await stream(aiOutput(Invoice, { target: 'openai-strict' }), text).output).toStrictEqual(bo)
  })

  test('awaits the checks that wait', async () => {
    const output = aiOutput(t.string().checkAsync(async () => 'Unknown'))
    await expect(stream(output, '{"value":"a"}').output).rejects.toThrow('value: Unknown')
  })
})

describe('partial outputs', () => {
  test('are copies that grow, by field name, with bigints', async () => {
    const partials = await collect(stream(aiOutput(Invoice), ADA).partialOutputStream)
    const { id } = ada
    expect(partials).toEqual([
      {},
      { id },
      { id, to: {} },
      { id, to: { fullName: '' } },
      { id, to: { fullName: 'Ada Lov' } },
      { id, to: { fullName: 'Ada Lovelace' } },
    ])
  })

  test('show each change of a set, and no secret', async () => {
    const type = t.object({ key: t.secret(t.string()), ids: t.set(t.int()) })
    const partials = await collect(stream(aiOutput(type), '{"key":"hidden","ids":[111111,222222]}').partialOutputStream)
    expect(partials.slice(-2)).toEqual([{ ids: new Set([111111]) }, { ids: new Set([111111, 222222]) }])
    expect(JSON.stringify(partials.at(-1))).toBe('{"ids":[111111,222222]}')
  })

  test('of two replies at once do not mix', async () => {
    const output = aiOutput(t.string())
    const texts = ['the first of two replies', 'another one, at the same time']
    const all = await Promise.all(
      texts.map((value) => collect(stream(output, JSON.stringify({ value })).partialOutputStream)),
    )
    for (const [index, partials] of all.entries()) {
      expect(partials.filter((partial) => !texts[index].startsWith(partial))).toEqual([])
      expect(partials.at(-1)).toBe(texts[index])
    }
  })
})

describe('the elements of an array', () => {
  test('are instances, also after a step that talks and calls a tool', async () => {
    const result = streamText({
      model: scripted({ text: 'Let me look that up.', call: ['find', {}] }, { text: INVOICES }),
      prompt: 'Go',
      tools: { find: aiTool({ input: t.object({}), execute: () => 'Found' }) },
      stopWhen: stepCountIs(3),
      output: aiOutput(t.array(Invoice)),
    })
    expect(await collect(result.elementStream)).toStrictEqual([ada, bo])
    expect(await result.output).toStrictEqual([ada, bo])
  })

  test.each([
    ['an invalid item', `{"value":[${ADA},{"id":2},${ADA}]}`, /to: /],
    ['a reply that is cut off', `{"value":[${ADA},{"id":2`, /Invalid JSON/],
  ])('end with the error of %s, after those before it', async (_, text, message) => {
    const elements = stream(aiOutput(t.array(Invoice)), text).elementStream.getReader()
    expect((await elements.read()).value).toStrictEqual(ada)
    await expect(elements.read()).rejects.toThrow(message)
  })
})
