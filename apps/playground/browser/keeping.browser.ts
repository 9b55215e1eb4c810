import { expect, test } from 'vitest'
import { choose, linkTo, pane, replaceText, showTab, textOf, useSite } from './site'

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

test('when storage is full, an edit says that it is not saved', async () => {
  const page = await visit('', {}, (page) =>
    page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    }),
  )
  await replaceText(page, 'Input', MINE)
  await textOf(page.locator('.toast[role=alert]')).toContain('not being saved')
  await choose(page, 'Examples', 'Frozen keys')
  await page.getByRole('button', { name: 'Go back' }).click()
  await textOf(pane(page, 'Input')).toContain(MINE)
})
