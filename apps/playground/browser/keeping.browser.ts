import { expect, test } from 'vitest'
import { choose, linkTo, pane, replaceText, secondTab, showTab, storedTitles, textOf, useSite } from './site'

const visit = useSite()
const MINE = '{ "id": 41, "signed_up": "2032-06-21" }'

test('a share link opens the whole state in a fresh profile', async () => {
  const page = await visit()
  await replaceText(page, 'Input', MINE)
  await showTab(page, 'Schema')
  await page.getByLabel('Target').selectOption('draft-07')
  await page.getByRole('button', { name: 'Share' }).click()
  await page.getByText('Link copied').waitFor()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  expect(link).toBe(page.url())

  const fresh = await visit(new URL(link).hash.slice(1))
  await textOf(pane(fresh, 'Input')).toContain(MINE)
  await textOf(pane(fresh, 'Output')).toContain('draft-07/schema')
})

test('work survives a reload, an example and a link', async () => {
  const page = await visit('example=first-steps')
  const input = pane(page, 'Input')
  await replaceText(page, 'Input', MINE)
  await textOf(pane(page, 'Output')).toContain('id: 41')
  await page.reload()
  await textOf(input).toContain(MINE)

  await choose(page, 'Examples', 'Frozen keys')
  await textOf(input).toContain('"seats"')
  await page.getByRole('button', { name: 'Go back' }).click()
  await textOf(input).toContain(MINE)

  await page.goto(`${page.url()}#${await linkTo('const Other = t.int()')}`)
  await textOf(pane(page, 'Models')).toContain('const Other')
  await replaceText(page, 'Input', '5')
  await textOf(pane(page, 'Output')).toContain('Valid as Other')
  await page.reload()
  await choose(page, 'Drafts', 'First steps')
  await textOf(input).toContain(MINE)
})

test('a damaged link says so, and the playground still works', async () => {
  const page = await visit((await linkTo('const A = t.int()')).slice(0, -9))
  await textOf(page.locator('.toast[role=alert]')).toContain('This link is damaged')
  await textOf(pane(page, 'Output')).toContain('Valid as User')
})

test.each([
  ['full', `Storage.prototype.setItem = () => { throw new DOMException('Full', 'QuotaExceededError') }`],
  [
    'off',
    `for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get() { throw new DOMException('Off', 'SecurityError') } })`,
  ],
])('when storage is %s, an edit says so, and is not left without a question', async (_, script) => {
  const page = await visit('', {}, (page) => page.addInitScript(script))
  await replaceText(page, 'Input', MINE)
  await textOf(page.locator('.toast[role=alert]')).toContain('not being saved')
  await textOf(page.locator('.menu-button')).toContain('Not saved')
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(false)

  await choose(page, 'Examples', 'Frozen keys')
  await textOf(page.getByRole('dialog')).toContain('storage is full or turned off')
  await page.getByRole('button', { name: 'Stay' }).click()
  await page.evaluate(() => location.assign('#example=unions'))
  await page.getByRole('dialog').waitFor()
  await page.keyboard.press('Escape')
  await expect.poll(() => page.evaluate(() => location.hash)).toBe('')
  await textOf(pane(page, 'Input')).toContain(MINE)

  await choose(page, 'Examples', 'Frozen keys')
  await page.getByRole('button', { name: 'Discard it' }).click()
  await textOf(pane(page, 'Input')).toContain('"seats"')
  await textOf(page.locator('.toasts')).not.toContain('kept')
})

test('an older tab saves nothing when its output tab changes, and asks before it leaves a deleted draft', async () => {
  const older = await visit()
  await replaceText(older, 'Input', MINE)
  await expect.poll(() => storedTitles(older)).toEqual(['First steps'])
  const newer = await secondTab(older)
  await textOf(pane(newer, 'Input')).toContain(MINE)
  await replaceText(newer, 'Input', '"newer"')
  const stored = () => older.evaluate(() => JSON.stringify(localStorage))
  await expect.poll(stored).toContain('newer')
  const before = await stored()

  await older.bringToFront()
  await showTab(older, 'Schema')
  await older.getByLabel('Target').selectOption('draft-07')
  await textOf(pane(older, 'Output')).toContain('draft-07/schema')
  expect(await stored()).toBe(before)

  await newer.bringToFront()
  await newer.locator('.menu-button').click()
  await newer.getByRole('button', { name: 'Delete the draft' }).click()
  await older.bringToFront()
  await textOf(older.locator('.menu-button')).toContain('Not saved')
  await choose(older, 'Examples', 'Frozen keys')
  await textOf(older.getByRole('dialog')).toContain('Its draft has been deleted')
  await older.getByRole('button', { name: 'Save it as a draft' }).click()
  await textOf(pane(older, 'Input')).toContain('"seats"')
  await choose(older, 'Drafts', 'First steps')
  await textOf(pane(older, 'Input')).toContain(MINE)
})

test('Back leads from a link to one’s own work, and Forward to the link', async () => {
  const page = await visit()
  const input = pane(page, 'Input')
  await replaceText(page, 'Input', '{}')
  await replaceText(page, 'Input', MINE)
  await textOf(pane(page, 'Output')).toContain('id: 41')
  const site = page.url()
  const link = `#${await linkTo('const Other = t.int()', { input: '"theirs"' })}`
  const go = (steps: number) => page.evaluate((steps) => history.go(steps), steps)
  await page.evaluate((link) => location.assign(link), link)
  await textOf(input).toContain('theirs')
  await go(-1)
  await textOf(input).toContain(MINE)
  await go(1)
  await textOf(input).toContain('theirs')

  // With another query, the link is a page of its own, and Back loads the first one again.
  await go(-1)
  await textOf(input).toContain(MINE)
  await page.goto(`${site}?from=chat${link}`)
  await textOf(input).toContain('theirs')
  await page.evaluate(() => void setTimeout(() => history.back()))
  await textOf(input).toContain(MINE)
})
