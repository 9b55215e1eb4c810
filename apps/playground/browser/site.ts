import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { toFragment } from '../src/state/link'
import { State } from '../src/state/state'
import { IS_FIREFOX, launchBrowser } from './launch'
import { FOLDER, type Server, serveSite } from './server'

type Pane = 'Models' | 'Input' | 'Output'

/** Firefox reports what a policy blocks as if the page had thrown it. */
const BLOCKED_BY_POLICY = /The page’s settings blocked|^Firefox can’t establish a connection/

/** Opens the site in a fresh profile. `prepare` runs before the page loads. */
type Visit = (fragment?: string, options?: BrowserContextOptions, prepare?: (page: Page) => unknown) => Promise<Page>

/** Serves the site for a file's tests. A test fails if its page throws, or asks for anything outside the site. */
export function useSite(launch: () => Promise<Browser> = launchBrowser): Visit {
  let browser: Browser
  let server: Server
  const contexts: BrowserContext[] = []
  const faults: string[] = []

  beforeAll(async () => {
    ;[browser, server] = await Promise.all([launch(), serveSite()])
  })
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()))
    expect(faults.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    server?.close()
  })

  return async (fragment = '', options = {}, prepare = undefined) => {
    const site = server.origin + FOLDER
    // Without a GPU, a spinner takes much of a core.
    const usual = { viewport: { width: 1360, height: 860 }, reducedMotion: 'reduce' } as const
    const context = await browser.newContext({ ...usual, ...options })
    contexts.push(context)
    context.setDefaultTimeout(60_000)
    if (!IS_FIREFOX) await context.grantPermissions(['clipboard-read', 'clipboard-write'])
    const isOutside = (url: string): boolean => !url.startsWith(site) && !/^(blob|data):/.test(url)
    context.on('response', (response) => {
      if (isOutside(response.url()) || !response.ok()) faults.push(`${response.status()} from ${response.url()}`)
    })
    context.on('requestfailed', (request) => {
      // What a policy blocks is never sent.
      if (isOutside(request.url()) && request.failure()?.errorText !== 'csp') faults.push(`Asked for ${request.url()}`)
    })
    const page = await context.newPage()
    page.on('pageerror', (error) => {
      if (!BLOCKED_BY_POLICY.test(error.message)) faults.push(`${error.message}\n${error.stack}`)
    })
    await prepare?.(page)
    await page.goto(site + (fragment && `#${fragment}`), { waitUntil: 'domcontentloaded' })
    return page
  }
}

/** The fragment of a link to some models, which can use `Model` and `t`. */
export function linkTo(code: string, settings: Partial<State> = {}): Promise<string> {
  return toFragment(State.parse({ code: `import { Model, t } from 'modelcast'\n${code}`, input: '{}', ...settings }))
}

/** One of the three panes. */
export function pane(page: Page, name: Pane): Locator {
  return page.getByRole('region', { name, exact: true })
}

/** Waits on the text of something, with its white space made plain. */
export function textOf(locator: Locator) {
  return expect.poll(async () => (await locator.innerText()).replace(/\s+/g, ' '))
}

/** Replaces all the text of an editor by pasting, which Monaco leaves as it is. */
export async function replaceText(page: Page, name: Pane, text: string): Promise<void> {
  await pane(page, name).locator('.view-lines').click()
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.press('ControlOrMeta+V')
}

/** Chooses an entry of the menu. */
export async function choose(page: Page, section: 'Examples' | 'Drafts', title: string): Promise<void> {
  await page.locator('.menu-button').click()
  await page
    .getByRole('region', { name: section })
    .locator('.menu-entry', { has: page.getByText(title, { exact: section === 'Drafts' }) })
    .click()
}

/** Shows an output tab. */
export function showTab(page: Page, name: string): Promise<void> {
  return page.getByRole('tab', { name }).click()
}

/** Opens another tab of the same profile, at the site's own address. */
export async function secondTab(page: Page): Promise<Page> {
  const tab = await page.context().newPage()
  await tab.goto(page.url().replace(/#.*/, ''), { waitUntil: 'domcontentloaded' })
  return tab
}

/** The titles of the drafts in storage, in alphabetical order. */
export function storedTitles(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith('modelcast.draft.'))
      .map((key) => JSON.parse(localStorage[key]).work.title)
      .sort(),
  )
}

/** The text that is selected in the editor that has the focus. */
export async function selectedText(page: Page): Promise<string> {
  await page.keyboard.press('ControlOrMeta+C')
  return page.evaluate(() => navigator.clipboard.readText())
}
