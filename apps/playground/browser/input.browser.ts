import { expect, test } from 'vitest'
import { choose, linkTo, pane, replaceText, selectedText, textOf, useSite } from './site'

const visit = useSite()

test('a number that is rounded gets a warning, whose fix works', async () => {
  const code = "class A extends Model({ a: t.number().optional(), b: t.unknown() }, { extra: 'allow' }) {}"
  const page = await visit(await linkTo(code))
  const output = pane(page, 'Output')
  await replaceText(page, 'Input', '{ "a": 9007199254740993, "b": 1e400, "c": 9007199254740993 }')
  await textOf(output).toMatch(
    /with 3 warnings.* a 9007199254740993 became 9007199254740992.*t\.bigint\(\).* b 1e400 became Infinity.*t\.decimal\(\).* c 9/,
  )
  await expect.poll(() => pane(page, 'Input').locator('.squiggly-warning').count()).toBe(3)
  await page.getByLabel('exactNumbers').check()
  await textOf(output).toMatch(/1 issue in A.* a larger one needs t\.bigint\(\)/)
  await replaceText(page, 'Input', '{ "b": 9007199254740993 }')
  await textOf(output).toMatch(/Valid as A .*A { b: 9007199254740993n }/)
})

test('after a byte order mark, a wrong tag, key and positional field are each found', async () => {
  const code = `import { Dataclass } from 'modelcast'
    class Pin extends Dataclass({ x: t.int(), y: t.int() }, { positional: ['x', 'y'] }) {}
    const pets = [t.object({ kind: t.literal('cat') }), t.object({ kind: t.literal('dog') })] as const
    const A = t.object({ pet: t.union(pets, { discriminator: 'kind' }), byId: t.map(t.int(), t.int()), pin: Pin })`
  const page = await visit(await linkTo(code))
  await replaceText(page, 'Input', '\ufeff{"pet": {"kind": "wolf"}, "byId": {"one": 1}, "pin": [1, "up"]}')
  async function selections(): Promise<string[]> {
    await textOf(pane(page, 'Output')).toContain('union_tag_invalid')
    await pane(page, 'Input').locator('.squiggly-error').first().waitFor({ state: 'attached' })
    const texts: string[] = []
    for (const issue of await page.getByRole('list', { name: 'Issues' }).getByRole('button').all()) {
      await issue.click()
      texts.push(await selectedText(page))
    }
    return texts
  }
  expect(await selections()).toEqual(['"wolf"', '"one"', '"up"'])
  await page.reload()
  expect(await selections()).toEqual(['"wolf"', '"one"', '"up"'])
})

test('the input can be a query string or a .env file', async () => {
  const page = await visit('example=query')
  const output = pane(page, 'Output')
  await textOf(output).toContain('q: "pearl sugar", tag: ["sweet", "vegan"], size: 50')
  await replaceText(page, 'Input', 'https://example.com/find?q=tea&near[km]=500&near.city=Oslo')
  await page.getByRole('button', { name: 'near.km' }).click()
  expect(await selectedText(page)).toBe('near[km]=500')

  await choose(page, 'Examples', 'Settings from .env')
  await textOf(output).toMatch(/logLevel: "warn".*host: "db.example.com"/)
  await page.getByLabel('prefix').fill('SHOP_')
  await textOf(output).toMatch(/1 issue in Settings.* SHOP_DB This field is required/)
  await page.getByRole('button', { name: 'Generate' }).click()
  await textOf(pane(page, 'Input')).toContain('SHOP_LOG_LEVEL=')
  await textOf(output).toContain('Valid as Settings')
  await page.getByLabel('Format').selectOption('JSON')
  await textOf(output).toContain('json_invalid')
})

test('checks that wait are awaited, and the issues follow the locale and the raw switch', async () => {
  const page = await visit('example=signup')
  const output = pane(page, 'Output')
  await textOf(output).toMatch(/3 issues in Signup.* taken .*ganze Zahl/)
  await page.getByLabel('Locale').selectOption('en')
  await textOf(output).toContain('Enter a whole number')
  await page.getByLabel('raw').check()
  await textOf(output).toMatch(/code: "string_too_short", path: \["password"\].*params: { minLength: 12/)
  await textOf(output).not.toContain('waffles')
})

test('Generate gives readable data for one’s own model, or advice that works', async () => {
  const model = (invoice: string, photo: string) => `import { Model, t } from 'modelcast'
    class A extends Model({
      city: t.string({ maxLength: 20 }).alias({ path: ['home', 'city'] }),
      at: t.instant(),
      invoice: t.string().check((text) => text.startsWith('INV-'))${invoice},
      photo: t.file()${photo},
    }) {}`
  const page = await visit(await linkTo(''))
  async function generate(code: string, fields: number): Promise<void> {
    await replaceText(page, 'Models', code)
    await textOf(pane(page, 'Output')).toContain(`${fields} issues in A`)
    await page.getByRole('button', { name: 'Generate' }).click()
  }
  await generate(model('', ''), 4)
  await textOf(page.locator('.toast')).toMatch(/invoice refused .*\.meta\({ examples/)
  await generate(model(".meta({ examples: ['INV-7'] })", '.optional()'), 3)
  await textOf(pane(page, 'Output')).toMatch(
    /city: "[A-Z][a-z]+", at: Temporal.Instant\("2032-..-..T12:00:00Z"\), invoice: "INV-7"/,
  )
})
