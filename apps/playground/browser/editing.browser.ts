import { expect, test } from 'vitest'
import { EXAMPLES } from '../src/state/examples'
import { choose, linkTo, pane, replaceText, showTab, textOf, useSite } from './site'

const visit = useSite()
const IMPORTS = "import { Model, t } from 'modelcast'\n"

test('an edit of the models or the input changes the result', async () => {
  const page = await visit()
  await textOf(pane(page, 'Output')).toMatch(/Valid as User .*User { id: 7,/)
  await replaceText(page, 'Models', `${IMPORTS}class Pet extends Model({ legs: t.int() }) {}`)
  await textOf(pane(page, 'Output')).toMatch(/1 issue in Pet .* legs .* missing/)
  await replaceText(page, 'Input', '{ "legs": "4" }')
  await textOf(pane(page, 'Output')).toContain('Pet { legs: 4 }')
  await page.getByLabel('strict', { exact: true }).check()
  await textOf(pane(page, 'Output')).toContain('int_type')
})

test('the editor has the real types: errors, plugin findings, hover and completion', async () => {
  const page = await visit(await linkTo('class Pet extends Model({ legs: t.int({ min: 2 }).default(4) }) {}'))
  const models = pane(page, 'Models')
  await textOf(models).toContain('No problems')

  await models.locator('.view-line').getByText('Pet', { exact: true }).hover()
  await textOf(page.locator('.monaco-hover:visible')).toMatch(/new Pet\(.*legs\?: number = 4/)

  await page.mouse.move(0, 0)
  await models.locator('.view-lines').click()
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.type('\nt.paym')
  await textOf(page.locator('.suggest-widget:visible')).toContain('paymentCard')
  await page.keyboard.press('Escape')

  const mistakes = 'new Pet({ legs: "four" })\nnew Pet({ legs: 1 })'
  await replaceText(page, 'Models', `${IMPORTS}class Pet extends Model({ legs: t.int({ min: 2 }) }) {}\n${mistakes}`)
  const problems = page.getByRole('list', { name: 'Problems' })
  await textOf(problems).toMatch(/not assignable to type 'number'\. TS2322 line 3/)
  await textOf(problems).toMatch(/invalid-literal.* line 4/)
  await expect.poll(() => models.locator('.squiggly-error').count()).toBeGreaterThanOrEqual(2)
})

test('a quick fix of the plugin applies, and the input completes from the model', async () => {
  const model = "class Pet extends Model({ petName: t.string().alias('pet_name') }) {}"
  const page = await visit(await linkTo(`${model}\nconst later = () => Pet.parse({ petName: 'Rex' })`))
  await page.getByRole('button', { name: 'wrong-key' }).click()
  await page.keyboard.press('ControlOrMeta+.')
  await page.getByText('Change the key').waitFor()
  await page.keyboard.press('Enter')
  await textOf(pane(page, 'Models')).toMatch(/pet_name: 'Rex'.*No problems/)

  await textOf(pane(page, 'Output')).toContain('1 issue in Pet')
  await pane(page, 'Input').locator('.view-lines').click()
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('Control+Space')
  await textOf(page.locator('.suggest-widget:visible')).toContain('pet_name')
})

test('an issue is underlined in the input, and a click goes there', async () => {
  const page = await visit('example=waffle-cafe')
  await expect.poll(() => pane(page, 'Input').locator('.squiggly-error').count()).toBe(4)
  await page.getByRole('button', { name: 'waffles[0].quantity' }).click()
  await page.keyboard.type('3')
  await textOf(pane(page, 'Input')).toContain('"quantity": 3,')
  await textOf(pane(page, 'Output')).toContain('3 issues in Order')
})

test('the tabs follow their switches', async () => {
  const page = await visit('example=export-options')
  const output = pane(page, 'Output')
  await textOf(output).toContain('"user_name": "grace"')
  await page.getByLabel('byAlias').uncheck()
  await page.getByLabel('revealSecrets').check()
  await textOf(output).toMatch(/"userName": "grace".*"token": "tok_8f3a"/)

  await showTab(page, 'Schema')
  await textOf(output).toMatch(/\$defs.*"notes"/)
  await page.getByLabel('Target').selectOption('openapi-3.0')
  await textOf(output).toContain('"nullable": true')
  await page.getByLabel('Mode', { exact: true }).selectOption('output')
  await textOf(output).not.toContain('"notes"')

  await showTab(page, 'Signature')
  await textOf(output).toMatch(/new Account\({ userName: string,.*user_name/)
  await showTab(page, 'Code')
  await textOf(output).toMatch(/modelcast writes a function for each type.*"use strict"/)
  await showTab(page, 'Console')
  await textOf(output).toContain('{ userName: "ada", cards:')

  await showTab(page, 'Result')
  await page.getByLabel('Parse as').selectOption('Card')
  await textOf(output).toContain('2 issues in Card')
})

test('Generate fills the input with valid data, and can be undone', async () => {
  const page = await visit('example=waffle-cafe')
  await textOf(pane(page, 'Output')).toContain('4 issues')
  await page.getByRole('button', { name: 'Generate' }).click()
  await textOf(pane(page, 'Output')).toContain('Valid as Order')
  await page.getByRole('button', { name: 'Undo' }).click()
  await textOf(pane(page, 'Input')).toContain('by the window')
})

test('every example runs, and has no problems', async () => {
  const page = await visit()
  for (const { title, state } of EXAMPLES) {
    await choose(page, 'Examples', title)
    await showTab(page, 'Result')
    const type = /export default class (\w+)/.exec(state.code)?.[1]
    await textOf(pane(page, 'Output')).toMatch(new RegExp(`(Valid as|[34] issues in) ${type}`))
    await textOf(pane(page, 'Models')).toContain('No problems')
  }
})
