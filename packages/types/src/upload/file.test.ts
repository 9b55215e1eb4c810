import { copy, t as core, equals, Model, validate } from '@modelcast/core'
import { pack, toJson, unpack } from '@modelcast/json'
import { jsonSchema } from '@modelcast/json-schema'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { t } from '..'

const fileOf = (size, type) => new File([new Uint8Array(size)], 'a', { type })

describe('t.file', () => {
  const picture = t.file({ minSize: 1, maxSize: 4, types: ['image/*', 'Text/CSV'] })
  class Upload extends Model({ picture, others: core.array(t.file()).default([]) }, { frozen: true }) {}

  it.each([
    [fileOf(1, 'image/png'), undefined],
    [fileOf(4, 'text/csv; charset=utf-8'), undefined],
    [fileOf(0, 'image/png'), 'file_too_small'],
    [fileOf(5, 'image/png'), 'file_too_large'],
    [fileOf(1, 'images/png'), 'file_media_type'],
    [fileOf(1, 'text/csv2'), 'file_media_type'],
    [fileOf(1, ''), 'file_media_type'],
    [new Blob(['a']), 'is_instance_of'],
    ['a.png', 'is_instance_of'],
    [null, 'is_instance_of'],
  ])('judges an input (%#)', (input, code) => expect(picture.safeParse(input).issues?.[0].code).toBe(code))

  it('reads the files of a multipart request', async () => {
    const body = new FormData()
    body.append('picture', new File(['ab'], 'me.png', { type: 'image/png' }))
    body.append('others', new File(['c'], 'notes.txt'))
    const form = await new Response(body).formData()
    for (const options of [{}, { source: 'form' }]) {
      const upload = Upload.parse(form, options)
      expect([upload.picture.name, await upload.others[0].text()]).toEqual(['me.png', 'c'])
    }
  })

  it('stays the same file through new, copy and pack, and is equal only to itself', () => {
    const upload = new Upload({ picture: fileOf(1, 'image/png') })
    for (const other of [copy(upload, { deep: true }), unpack(Upload, pack(upload))]) {
      expect(other.picture).toBe(upload.picture)
      expect(equals(other, upload)).toBe(true)
    }
    expect(equals(upload, new Upload({ picture: fileOf(1, 'image/png') }))).toBe(false)
  })

  it('is written as JSON only with a form of your own', () => {
    const upload = new Upload({ picture: fileOf(1, 'image/png') })
    expect(() => toJson(upload)).toThrow(/picture.*has no JSON form/)
    expect(toJson(upload.picture, { type: picture.encode(({ name }) => name) })).toBe('"a"')
  })

  it.each(['input', 'output'])('is binary in the %s schema', (mode) => {
    const schema = jsonSchema(t.file({ maxSize: 9, types: ['application/pdf'] }), { mode })
    expect(schema).toMatchObject({
      type: 'string',
      format: 'binary',
      contentMediaType: 'application/pdf',
      maxLength: 9,
    })
  })

  it('makes test data', () => {
    fc.assert(
      fc.property(arbitrary(Upload), (upload) => void validate(upload)),
      seeded(20),
    )
  })

  it.each([
    [{ maxSize: '2MB' }, 'maxSize must be a whole number'],
    [{ minSize: 2, maxSize: 1 }, 'no file meets both'],
    [{ types: ['.png'] }, 'types must be a list of media types'],
  ])('names the field of a wrong option (%#)', (options, problem) => {
    class Form extends Model({ file: t.file(options) }) {}
    expect(() => Form.parse({})).toThrow(`Form.file: ${problem}`)
  })
})
