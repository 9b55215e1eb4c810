import { expect, test } from 'vitest'
import { IS_FIREFOX } from './launch'
import { pane, textOf, useSite } from './site'

const visit = useSite()

test('the code and its result are on screen before the editor has loaded', async () => {
  const page = await visit('', {}, (page) => page.route('**/monaco-*.js', () => {}))
  await textOf(pane(page, 'Models')).toMatch(/class User extends Model.*Loading the editor/)
  await textOf(pane(page, 'Output')).toContain('Valid as User')
})

// Firefox's driver can pretend neither a dark system nor a touch screen.
test.skipIf(IS_FIREFOX)(
  'the theme follows the system until it is chosen, and the editors follow the theme',
  async () => {
    const page = await visit('', { colorScheme: 'dark' })
    await page.locator('.monaco-editor.vs-dark').first().waitFor()
    await page.getByRole('button', { name: 'Switch to the light theme' }).click()
    await page.locator('.monaco-editor.vs').first().waitFor()
    await page.reload()
    await page.locator('.monaco-editor.vs').first().waitFor()
    expect(await pane(page, 'Models').evaluate((pane) => getComputedStyle(pane).backgroundColor)).toBe(
      'rgb(255, 255, 255)',
    )
  },
)

test('at a phone’s width all fits, and an issue brings up the input', async () => {
  const page = await visit('example=waffle-cafe', { viewport: { width: 375, height: 720 }, hasTouch: true })
  await textOf(pane(page, 'Models')).toContain('No problems')
  await page.getByRole('button', { name: 'int_parsing' })[IS_FIREFOX ? 'click' : 'tap']()
  await page.keyboard.type('9')
  await textOf(pane(page, 'Input')).toContain('"table": 9,')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
})

test('the keyboard reaches the menu, passes through the editors, and moves among the tabs', async () => {
  const page = await visit()
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const focused = () => page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent)
  await textOf(pane(page, 'Models')).toContain('No problems')

  await press('Tab', 'Enter', 'ArrowDown', 'Enter')
  await textOf(pane(page, 'Output')).toContain('4 issues in Order')
  await press('Tab', 'Tab', 'Tab', 'Tab')
  expect(await focused()).toContain('Models, in TypeScript')
  await press('End', 'Tab')
  expect(await focused()).toContain('Models, in TypeScript')
  await press('Escape', 'Tab')
  expect(await focused()).toBe('Width of the models')

  await page.getByRole('tab', { name: 'Result' }).focus()
  await press('ArrowRight', 'ArrowRight')
  expect(await focused()).toBe('Schema')
  await textOf(pane(page, 'Output')).toContain('"title": "Order"')
})
