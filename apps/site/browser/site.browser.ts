import type { Browser } from 'playwright-core'
import { type PreviewServer, preview } from 'vite'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { launchChromium } from '../../playground/browser/chromium'

let browser: Browser
let server: PreviewServer
let site: string
const faults = []

beforeAll(async () => {
  browser = await launchChromium()
  const base = process.env.SITE_BASE ?? '/'
  server = await preview({ configFile: false, appType: 'mpa', base, preview: { host: '127.0.0.1', port: 0 } })
  site = server.resolvedUrls.local[0]
})
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()))
  expect(faults.splice(0)).toEqual([])
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

/** Opens a page, once Vue has taken it over. A test fails if its page throws, or asks for what the site lacks. */
async function visit(path, viewport = { width: 1360, height: 860 }) {
  const page = await browser.newPage({ viewport })
  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => faults.push(String(error)))
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(site)) faults.push(`Asked for ${request.url()}`)
  })
  page.on('response', (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`))
  await page.goto(site + path)
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app'))
  return page
}

const titleOf = (page) => page.locator('main h1').innerText()
const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click()

describe('the site', () => {
  it('leads from the README to a guide, and on to a heading of another', async () => {
    const page = await visit('')
    await follow(page, 'ten-minute start')
    await expect.poll(() => titleOf(page)).toContain('Ten-minute start')
    await follow(page, 'Extend and reuse models')
    await expect.poll(() => page.locator('#handle-a-patch-request').count()).toBe(1)
    expect(page.url()).toBe(`${site}docs/deriving.html#handle-a-patch-request`)
  })

  it.each([
    ['async validation', 'docs/async.html'],
    ['string_too_short', 'docs/error-codes.html'],
    ['LoadSettings', 'api/@modelcast/settings/functions/loadSettings.html'],
  ])('finds "%s" in %s', async (words, path) => {
    const page = await visit('docs/start.html')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(words)
    const firstResults = () =>
      page.locator('a.result').evaluateAll((links) => links.slice(0, 5).map((link) => link.href.split('#')[0]))
    await expect.poll(firstResults).toContain(site + path)
  })

  it("shows a function's TSDoc and example in the API reference", async () => {
    const page = await visit('docs/start.html')
    await follow(page, 'API')
    for (const name of ['modelcast', 'fromJson']) await follow(page.locator('main table'), name)
    await expect.poll(() => titleOf(page)).toContain('fromJson')
    expect(await page.locator('main').innerText()).toMatch(/Example[\s\S]*fromJson\(Sale/)
  })

  it('opens the playground, which runs', async () => {
    const page = await visit('docs/start.html')
    await page.getByRole('navigation', { name: 'Main Navigation' }).getByRole('link', { name: 'Playground' }).click()
    await page.waitForURL(`${site}playground/**`)
    await page
      .getByText(/^(Valid|\d+ issues?)\b/)
      .first()
      .waitFor()
  })

  it('fits a phone', async () => {
    const page = await visit('docs/types.html', { width: 390, height: 800 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)
  })
})
