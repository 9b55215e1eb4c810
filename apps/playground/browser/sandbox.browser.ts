import { expect, onTestFinished, test } from 'vitest'
import { listen } from './server'
import { linkTo, pane, replaceText, showTab, textOf, useSite } from './site'

const visit = useSite()

test('an endless loop is stopped, and the editor goes on working', async () => {
  const page = await visit(await linkTo('console.log("before")\nwhile (true) {}'))
  const output = pane(page, 'Output')
  await replaceText(page, 'Input', '"typed meanwhile"')
  await textOf(output).toContain('Stopped after 4 seconds')
  await showTab(page, 'Console')
  await textOf(output).toContain('before')

  await replaceText(
    page,
    'Models',
    "import { t } from 'modelcast'\nconst A = t.string()\nsetTimeout(() => { for (;;); })",
  )
  await textOf(output).toContain('Stopped after 4 seconds')
  await showTab(page, 'Result')
  await textOf(output).toMatch(/Valid as A .*"typed meanwhile"/)
})

test('a syntax error and a thrown error each name their line', async () => {
  const page = await visit(await linkTo('\nconst a = ('))
  await textOf(pane(page, 'Output')).toContain('Syntax error Expression expected. Go to line 3')
  await replaceText(page, 'Models', 'type A = 1\n\n\nthrow new RangeError("Too many waffles")')
  await textOf(pane(page, 'Output')).toContain('RangeError Too many waffles Go to line 4')
})

test('an error in a top-level new leads to that call, and shows in the console too', async () => {
  const code = 'class A extends Model({ a: t.int() }) {}\nconsole.log("before")\nnew A({ a: 0.5 })'
  const page = await visit(await linkTo(code, { tab: 'console' }))
  await textOf(pane(page, 'Output')).toMatch(/before ValidationError 1 issue in A.* Go to line 4/)
  await replaceText(page, 'Models', '// Nothing')
  await textOf(pane(page, 'Output')).toMatch(/No model yet.* import { Model, t } from 'modelcast' class User/)
})

test('the console formats, times and groups, and U+2028 opens no dialog', async () => {
  const code = `console.group('%s has %d legs', 'Rex', 4.5)
    console.time('walk')
    console.timeEnd('walk')
    const A = t.string()`
  const page = await visit(await linkTo(code, { tab: 'console' }))
  const dialogs: string[] = []
  page.on('dialog', (dialog) => dialog.dismiss(dialogs.push(dialog.message())))
  await textOf(pane(page, 'Output')).toMatch(/Rex has 4 legs walk: [\d.]+ ms/)
  const indents = await page
    .locator('.log')
    .evaluateAll((lines) => lines.map((line) => getComputedStyle(line).paddingLeft))
  expect(indents).toEqual(['16px', '34px'])

  await replaceText(page, 'Input', '"a\u2028b"')
  await showTab(page, 'Result')
  await textOf(pane(page, 'Output')).toContain('Valid as A')
  expect(await pane(page, 'Output').locator('.code').textContent()).toBe('"a\u2028b"')
  expect(dialogs).toEqual([])
})

test('markup from the user is shown as text', async () => {
  const markup = '<img src=x onerror=document.title=1>'
  const code = `const text = '${markup}'
    console.log(text)
    class A extends Model({ [text]: t.string().check((value) => value === text || text) }) {}`
  const page = await visit(await linkTo(code, { input: JSON.stringify({ [markup]: markup }) }))
  async function expectText() {
    await textOf(pane(page, 'Output')).toContain(markup)
    expect(await page.locator('main img').count()).toBe(0)
  }
  for (const tab of ['JSON', 'Schema', 'Signature', 'Code', 'Console', 'Result']) {
    await showTab(page, tab)
    await expectText()
  }
  await replaceText(page, 'Input', JSON.stringify({ [markup]: '' }))
  await textOf(pane(page, 'Output')).toContain('1 issue')
  await expectText()
  await replaceText(page, 'Models', `throw new Error('${markup}')`)
  await textOf(pane(page, 'Output')).toContain('Go to line 1')
  await expectText()
  expect(await page.title()).toBe('modelcast playground')
})

test('user code has no page, no storage and no network', async () => {
  const other = await listen((_, response) => response.writeHead(200, { 'access-control-allow-origin': '*' }).end())
  onTestFinished(other.close)
  const code = `const url = '${other.origin}/'
    const opened = (source) => new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }))
    const attempts = {
      document: () => document.title,
      localStorage: () => localStorage.length,
      indexedDB: () => indexedDB.open('a'),
      caches: () => caches.keys(),
      fetch: () => fetch(url, { mode: 'no-cors' }),
      importScripts: () => importScripts(url),
      import: () => eval('import(url)'),
      WebSocket: () => opened(new WebSocket(url.replace('http', 'ws'))),
      EventSource: () => opened(new EventSource(url)),
    }
    const allowed = []
    for (const [name, attempt] of Object.entries(attempts)) {
      try { await attempt(); allowed.push(name) } catch {}
    }
    console.log('origin', origin, 'allowed', allowed)`
  const page = await visit(await linkTo(code, { tab: 'console' }))
  await textOf(pane(page, 'Output')).toContain('origin null allowed []')
  expect(other.connections()).toBe(0)
})

test('an image in a doc comment is not fetched when its hover opens', async () => {
  const other = await listen((_, response) => response.end())
  onTestFinished(other.close)
  const page = await visit(await linkTo(`/** Documented ![](${other.origin}/a.png) */\nconst Pictured = t.int()`))
  await textOf(pane(page, 'Models')).toContain('No problems')
  await page.locator('.view-line').getByText('Pictured').hover()
  await textOf(page.locator('.monaco-hover:visible')).toContain('Documented')
  await expect.poll(() => page.evaluate(() => [...document.images].every((image) => image.complete))).toBe(true)
  expect(other.connections()).toBe(0)
})
