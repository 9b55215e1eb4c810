import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { IS_FIREFOX } from './launch'
import { choose, pane, replaceText, storedTitles, textOf, useSite } from './site'

const visit = useSite()

/** Makes a draft of the first example for each id. The last one stays open. */
async function makeDrafts(page: Page, ids: readonly number[]): Promise<void> {
  for (const id of ids) {
    await choose(page, 'Examples', 'First steps')
    await replaceText(page, 'Input', `{ "id": ${id} }`)
    await textOf(page.locator('.menu-button')).toMatch(id === 1 ? /First steps$/ : `First steps (${id})`)
  }
}

test('drafts of one example can be told apart, and each is deleted by itself', async () => {
  const page = await visit()
  const list = page.getByRole('region', { name: 'Drafts' })
  const trash = (title: string) => page.getByRole('button', { name: `Delete the draft ${title}`, exact: true })
  await makeDrafts(page, [1, 2, 3])
  await page.locator('.menu-button').click()
  await textOf(list).toMatch(/steps \(3\) { "id": 3 }.*steps \(2\) { "id": 2 }.*steps { "id": 1 }/)

  // Firefox's driver cannot make a double click: it sends two single ones.
  await trash('First steps (2)').click({ clickCount: IS_FIREFOX ? 1 : 2 })
  await textOf(list).toContain('{ "id": 2 } Deleted Undo')
  expect(await storedTitles(page)).toEqual(['First steps', 'First steps (3)'])

  await trash('First steps (3)').click()
  await textOf(pane(page, 'Input')).toContain('"friends"')
  expect(await storedTitles(page)).toEqual(['First steps'])
  await page.keyboard.press('Escape')
  await textOf(page.locator('.toast')).toContain('Deleted 2 drafts')
  await page.locator('.toast').getByRole('button', { name: 'Undo' }).click()
  await textOf(pane(page, 'Input')).toContain('{ "id": 3 }')
  expect(await storedTitles(page)).toHaveLength(3)
})

test('on a phone and by keyboard, Undo takes the place of the button that was pressed', async () => {
  const page = await visit('', { viewport: { width: 390, height: 720 } })
  const list = page.getByRole('region', { name: 'Drafts' })
  const focused = () => page.evaluate(() => document.activeElement?.ariaLabel)
  await page.getByRole('radio', { name: 'input' }).check()
  await makeDrafts(page, [1, 2])
  await page.locator('.menu-button').click()

  await page.getByRole('button', { name: 'Delete the draft First steps', exact: true }).press('Enter')
  await expect.poll(focused).toBe('Undo deleting the draft First steps')
  await page.keyboard.press('Enter')
  await expect.poll(focused).toBe('Delete the draft First steps')
  await page.keyboard.press('Enter')
  // A click fails on a button that something covers.
  await list.getByRole('button', { name: 'Undo' }).click()
  await textOf(list).not.toContain('Deleted')
  expect(await storedTitles(page)).toEqual(['First steps', 'First steps (2)'])
  await list.getByText('First steps', { exact: true }).click()
  await textOf(pane(page, 'Input')).toContain('{ "id": 1 }')
})
