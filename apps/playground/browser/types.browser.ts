import { expect, test } from 'vitest'
import { linkTo, pane, replaceText, showTab, textOf, useSite } from './site'

const visit = useSite()

test('Signature has the real keys and TypeScript’s types, and Types each form', async () => {
  const code = `import { RootModel } from 'modelcast'
    class Tags extends RootModel(t.array(t.string())) {}
    export default class User extends Model({
      email: t.email().alias({ input: ['email', 'mail'] }),
      city: t.string().optional().alias({ path: ['home', 'city'] }),
      born: t.date(),
      cents: t.codec(t.string(), t.int(), { decode: Number, encode: String }),
      tags: Tags,
    }) {}`
  const page = await visit(await linkTo(code, { tab: 'signature' }))
  const output = pane(page, 'Output')
  await textOf(output).toContain(
    'new User({ email: string, city?: string, born: PlainDate, cents: number, tags: Tags })',
  )
  await textOf(output).toMatch(/email string email or mail city\? string home\.city/)
  await textOf(output).toMatch(/new Tags\(root: string\[\]\) .* root string\[\] none: it is the whole input/)

  await showTab(page, 'Types')
  await textOf(output).toMatch(/Infer<typeof User> What parsing gives User { email: string .*cents: number/)
  await textOf(output).toMatch(
    /Wire<typeof User> The JSON that is written {.* born: string cents: string tags: string\[\]/,
  )
  await replaceText(page, 'Models', "import { t } from 'modelcast'\nexport default t.array(t.datetime().nullable())")
  await textOf(output).toMatch(/What parsing gives \(Date \| null\)\[\] .* is written \(string \| null\)\[\]/)
})

const OPENAPI = `openapi: 3.1.0
info: { title: Pet shop, version: '1' }
components:
  schemas:
    Pet:
      type: object
      required: [pet_name, born]
      properties:
        pet_name: { type: string }
        born: { type: string, format: date }`

test('a pasted OpenAPI document or JSON Schema gives models that run', async () => {
  const page = await visit()
  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: 'Import a schema' }).click()
  await dialog.getByLabel('Document').fill('{ "type": ')
  await dialog.getByRole('button', { name: 'Make models' }).click()
  await textOf(dialog.getByRole('alert')).toContain('This is not valid JSON')
  await dialog.getByLabel('Document').fill(OPENAPI)
  await dialog.getByRole('button', { name: 'Make models' }).click()
  await textOf(pane(page, 'Output')).toMatch(/Valid as Pet .*petName: "\w+", born: Temporal.PlainDate/)
  await textOf(pane(page, 'Models')).toMatch(/export class Pet extends Model\(.*No problems/)
  await textOf(page.locator('.menu-button')).toBe('Drafts Pet shop')

  await replaceText(page, 'Models', '{ "title": "Shop", "type": "object", "properties": { "n": { "const": 1 } } }')
  await page.getByRole('button', { name: 'Make models from it' }).click()
  await dialog.getByRole('button', { name: 'Make models' }).click()
  await textOf(pane(page, 'Output')).toContain('Shop { n: 1 }')
})

test('the licences include what Monaco has copied in', async () => {
  const page = await visit()
  const text = await page.evaluate(async () => (await fetch('licences.txt')).text())
  expect(text).toMatch(/^@vscode\/codicons .*\n=+\n\nAttribution 4.0/m)
  expect(text).toMatch(/^dompurify .*\n=+\n[\s\S]{0,600}Apache/m)
})
