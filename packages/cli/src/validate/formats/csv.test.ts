import { Model, t, typeOf } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { check } from '../../../test/check'

class Order extends Model({
  id: t.int(),
  unitPrice: t.number(),
  name: t.string().nullable().alias('Customer (full name)'),
}) {}

const HEADER = 'id,unitPrice,name\n'

/** The values that a file's valid rows are parsed to, and what was reported. */
async function parsed(type, text, options = {}) {
  const values = []
  const recording = typeOf(type).check((value) => values.push(JSON.parse(JSON.stringify(value))) > 0)
  return { values, ...(await check('csv', recording, text, options)) }
}

describe('a CSV file as people save it', () => {
  it.each([
    ['clean', `${HEADER}1,2.5,"Zoë, A"\n2,3,\n`],
    ['with a byte order mark and CRLF', '\ufeffid,unitPrice,name\r\n1,2.5,"Zoë, A"\r\n2,3,\r\n'],
    ['with CR, and no last line break', 'id,unitPrice,name\r1,2.5,"Zoë, A"\r2,3,'],
    ['with blank rows', `\n \n,,\n${HEADER}\n1,2.5,"Zoë, A"\n,,\r\n2,3, \n\n`],
    ['with semicolons', 'id;unitPrice;name\n1;2.5;Zoë, A\n2;3;\n'],
    ['with tabs', 'id\tunitPrice\tname\n1\t2.5\tZoë, A\n2\t3\t\n'],
    ['with every cell quoted', '"id";"unitPrice";"name"\n"1";"2.5";"Zoë, A"\n"2";"3";""\n'],
    ['with another case and spacing', 'ID,Unit Price ,CUSTOMER_(FULL_NAME)\n1,2.5,"Zoë, A"\n2,3,\n'],
    ['with unnamed columns', ',id,unitPrice,name,\n0,1,2.5,"Zoë, A",\n1,2,3,\n'],
  ])('gives the same values, %s', async (_, text) => {
    for (const chunkSize of [1, 1000]) {
      expect(await parsed(Order, text, { chunkSize })).toMatchObject({
        values: [
          { id: 1, unitPrice: 2.5, 'Customer (full name)': 'Zoë, A' },
          { id: 2, unitPrice: 3, 'Customer (full name)': null },
        ],
        lines: [],
        notes: [],
      })
    }
  })

  it.each([
    [`Orders, June\n\n${HEADER}1,2,a`, /^error: f:1: Expected a header .* pass --header-line/],
    ['id;unitPrice;name\n1;2,5;a', /^f:2:3 unitPrice: .* decimal comma/],
    [`${HEADER}1,2,5,a`, /^f:2:1: Expected 3 cells.* decimal comma/],
    [`${HEADER}1,2,a\n2,3`, /^f:3:1: Expected 3 cells.* cut off/],
    [`${HEADER}1,2,a\n2,3,"b\nc`, /^error: f:3: A quote in this row is never closed/],
    [`${HEADER}1,2,"a\n2,3,"b"\n`, /^f:2:5: This cell goes on after its closing quote/],
    ['id,Unit Price,unit_price\n', /^error: f:1: The columns "Unit Price" and "unit_price" both match unitPrice/],
    [Buffer.from(`${HEADER}1,2,a\n2,3,Zo\xeb\n`, 'latin1'), /^error: f:3: The text is not UTF-8/],
    ['\n', /^error: f has no header/],
  ])('names what is wrong with %j', async (text, message) => {
    expect((await check('csv', Order, text, { chunkSize: 1000 })).lines).toEqual([expect.stringMatching(message)])
  })

  it('names a local date', async () => {
    const { lines } = await check('csv', t.object({ at: t.datetime() }), 'at\n01/02/2032 10:00\n')
    expect(lines).toEqual([expect.stringContaining('A local date is not read')])
  })

  it('starts at the header line, with a delimiter that is given', async () => {
    const { lines } = await check('csv', Order, '"Orders\n\nid:unitPrice:name\n1:x:a', {
      headerLine: 3,
      delimiter: ':',
    })
    expect(lines).toEqual([expect.stringMatching(/^f:4:3 unitPrice/)])
  })

  it('has spaces around its cells, which are named, or else trimmed', async () => {
    const Entry = t.object({ name: t.string(), size: t.enum(['s']) })
    const text = 'name, size\n a , s\n " b" ,  x'
    expect(await check('csv', Entry, text)).toMatchObject({
      lines: [expect.stringContaining('--trim'), expect.anything()],
      notes: [expect.stringContaining('--trim')],
    })
    expect(await parsed(Entry, `${text}\n" b", s`, { trims: true })).toMatchObject({
      values: [{ name: 'a' }, { name: ' b' }],
      lines: [expect.stringMatching(/^f:3:10 size/)],
    })
  })

  it('stops at a row that is past the limit', async () => {
    const { lines } = await check('csv', Order, `${HEADER}1,2,a\n1,2,"${'x'.repeat(99)}`, { maxItemBytes: 50 })
    expect(lines).toEqual([expect.stringMatching(/^error: f:3: This row has more than 50 bytes/)])
  })
})

describe('a CSV row', () => {
  it.each(['\n', '\r\n'])('has the lines and columns of the file, after a cell with %j', async (end) => {
    const text = ['name,id,unitPrice', '"a', '""😀""",x,1', '', '5" b,2,y'].join(end)
    const { lines } = await check('csv', Order, text)
    expect(lines.map((line) => line.split(': ')[0])).toEqual(['f:3:8 id', 'f:5:8 unitPrice'])
  })

  it('nests, and has a blank cell as null or absent', async () => {
    const Place = t.object({ zipCode: t.string(), floor: t.int().nullable() })
    const Person = t.object({ age: t.int().default(7), home: Place, work: Place.optional(), tags: t.array(t.string()) })
    const text =
      'Age,Home.Zip Code,home[floor],work.zipCode,work.floor,Tags[0],Tags[1]\n,01,,,,a,\n1,02,3,03,,a,b\n1,02,x,,,a,'
    expect(await parsed(Person, text)).toEqual({
      values: [
        { age: 7, home: { zipCode: '01', floor: null }, tags: ['a'] },
        { age: 1, home: { zipCode: '02', floor: 3 }, work: { zipCode: '03', floor: null }, tags: ['a', 'b'] },
      ],
      lines: [expect.stringMatching(/^f:4:6 home.floor/)],
      items: expect.anything(),
      notes: [],
    })
  })

  it('fills a field whose alias is a path', async () => {
    const Person = t.object({ id: t.int(), floor: t.int().alias({ path: ['home', 'level'] }) })
    expect(await parsed(Person, 'id,Home.Level\n1,2\n1,x')).toMatchObject({
      values: [{ id: 1, floor: 2 }],
      lines: [expect.stringMatching(/^f:3:3 home.level/)],
    })
  })

  it('is read as the member of a union that its tag names', async () => {
    const members = [t.object({ kind: t.literal(1), side: t.int() }), t.object({ kind: t.literal(2), radius: t.int() })]
    const { values } = await parsed(t.union(members, { discriminator: 'kind' }), 'Kind,Side,Radius\n1,4,\n2,,5')
    expect(values).toEqual([
      { kind: 1, side: 4 },
      { kind: 2, radius: 5 },
    ])
  })

  it('is kept as it was given, with the columns that no field reads', async () => {
    const { items, notes } = await check('csv', t.object({ id: t.int() }), 'ID,x,x,,__proto__\n007,a,,c,d\n')
    expect(items[0].given()).toEqual({ json: '{"ID":"007","x":"a","x (column 3)":"","column 4":"c","__proto__":"d"}' })
    expect(notes).toEqual(['f:1: No field reads "x", "x (column 3)" or "__proto__"'])
  })

  it('has its checks that wait awaited', async () => {
    const Account = t.object({ id: t.int().checkAsync(async (id) => id > 1 || 'Taken') })
    expect((await check('csv', Account, 'id\n1\n2')).lines).toEqual(['f:2:1 id: Taken (got "1")'])
  })
})
