import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../playground/browser/chromium'
import { listen, type Server } from '../../../playground/browser/server'

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url))
let server: Server
let browser: Browser

beforeAll(async () => {
  const { outputFiles } = await build({ entryPoints: [here('page.tsx')], bundle: true, format: 'esm', write: false })
  server = await listen(({ url }, response) => {
    const isScript = url === '/page.tsx'
    response.writeHead(200, { 'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` })
    response.end(isScript ? outputFiles[0]?.text : readFileSync(here('index.html')))
  })
  browser = await launchChromium()
  return async () => {
    await browser.close()
    server.close()
  }
})

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value)
}

const press = (page: Page, name: string): Promise<void> => page.getByRole('button', { name }).click()

const choosePhoto = (page: Page, name: string, mimeType: string): Promise<void> =>
  page.getByLabel('Photo').setInputFiles({ name, mimeType, buffer: Buffer.from('content') })

/** The message of each invalid input, by its label. */
function messages(page: Page): Promise<Record<string, string>> {
  return page
    .locator('input[aria-invalid=true]')
    .evaluateAll((inputs) =>
      Object.fromEntries(
        inputs.map((input) => [
          input.closest('label')?.textContent?.trim(),
          document.getElementById(input.getAttribute('aria-describedby') ?? '')?.textContent,
        ]),
      ),
    )
}

const saved = async (page: Page): Promise<unknown> => JSON.parse(await page.locator('pre').innerText())

const ADA = { Name: ' Ada ', Email: 'ada@example.com', City: 'Oslo', Postcode: '1234', 'First day': '2032-06-21' }
const ADA_JSON = {
  name: 'Ada',
  email: 'ada@example.com',
  address: { city: 'Oslo', zip_code: 1234 },
  links: [],
  joins_on: '2032-06-21',
  wants_news: true,
}

describe.each(['hook-form', 'tanstack'])('%s', (library) => {
  async function open(): Promise<Page> {
    const page = await browser.newPage()
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(`${server.origin}/?${library}`)
    return page
  }

  it('asks for each required input of a blank form', async () => {
    const page = await open()
    await press(page, 'Save')
    const required = Object.fromEntries(Object.keys(ADA).map((label) => [label, 'Fill in this field']))
    await expect.poll(() => messages(page)).toEqual(required)
  })

  it('shows every message at its own input at once, and takes each away when it is put right', async () => {
    const page = await open()
    await press(page, 'Add a link')
    await press(page, 'Add a link')
    await fill(page, { ...ADA, Name: 'A', Email: 'taken@example.com', Postcode: '12a', 'Last day': '2032-06-01' })
    await fill(page, { 'Label 1': 'Blog', 'Link 1': 'https://example.com/', 'Link 2': 'example.com' })
    await choosePhoto(page, 'notes.txt', 'text/plain')
    await press(page, 'Save')
    await expect
      .poll(() => messages(page))
      .toEqual({
        Name: 'Enter at least 2 characters',
        Email: 'This address has an account already',
        Postcode: 'Enter a whole number',
        'Label 2': 'Fill in this field',
        'Link 2': 'Start the address with https:// or the like',
        'Last day': 'Choose a day after the first one',
        Photo: 'Choose a file of the type image/*',
      })

    await fill(page, { ...ADA, 'Last day': '2033-01-01', 'Label 2': 'Shop', 'Link 2': 'https://example.org/' })
    await choosePhoto(page, 'ada.png', 'image/png')
    await page.getByLabel('Newsletter').uncheck()
    await expect.poll(() => messages(page)).toEqual({})
    await press(page, 'Save')
    expect(await saved(page)).toEqual({
      ...ADA_JSON,
      links: [
        { label: 'Blog', url: 'https://example.com/' },
        { label: 'Shop', url: 'https://example.org/' },
      ],
      leaves_on: '2033-01-01',
      wants_news: false,
    })
    expect(await page.locator('output').innerText()).toBe('ada.png')
  })

  it('shows the message of the list beside the list', async () => {
    const page = await open()
    for (let row = 0; row < 4; row++) await press(page, 'Add a link')
    await press(page, 'Save')
    await expect.poll(() => page.locator('#links-message').innerText()).toBe('Include at most 3 items')
  })

  it('edits what was saved', async () => {
    const page = await open()
    await press(page, 'Add a link')
    await fill(page, { ...ADA, 'Label 1': 'Blog', 'Link 1': 'https://example.com/' })
    await press(page, 'Save')
    await press(page, 'Edit')
    const shown = await Promise.all(['Postcode', 'First day'].map((label) => page.getByLabel(label).inputValue()))
    expect(shown).toEqual(['1234', '2032-06-21'])

    await fill(page, { City: '' })
    await press(page, 'Save')
    await expect.poll(() => messages(page)).toEqual({ City: 'Fill in this field' })
    await fill(page, { City: 'Bergen' })
    await press(page, 'Remove link 1')
    await expect.poll(() => messages(page)).toEqual({})
    await press(page, 'Save')
    expect(await saved(page)).toEqual({ ...ADA_JSON, address: { city: 'Bergen', zip_code: 1234 } })
    expect(await page.locator('output').innerText()).toBe('No photo')
  })
})
