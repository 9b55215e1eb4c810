import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from './launch'
import { listen } from './server'

// Firefox asks for the icon under the page's policy.
const POLICY = "default-src 'none'; script-src 'self'; img-src 'self'"

const PROGRAM = `
  import { configure, Dataclass, equals, fromJson, hash, jsonSchema, Model, t, toJson } from 'modelcast'

  const violations = []
  const reported = new Promise((resolve) =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) =>
      blockedURI === 'inline' ? resolve() : violations.push(blockedURI)))

  configure({ compile: JSON.parse(location.hash.slice(1)) })
  class Point extends Dataclass({ x: t.int() }, { positional: ['x'], frozen: true }) {}
  class Trip extends Model({ day: t.date(), fare: t.decimal(), stops: t.array(Point) }, { frozen: true }) {}

  // Often enough that the types would have been compiled.
  let result
  for (let use = 0; use < 100; use++) {
    const trip = Trip.parse({ day: '2032-06-21', fare: '2.5', stops: [{ x: '1' }] })
    const again = fromJson(Trip, toJson(trip))
    result = [toJson(again), equals(trip, again), hash(trip) === hash(again), jsonSchema(Trip).title]
  }

  // Violations are reported in order, so one made on purpose marks the end.
  document.head.append(Object.assign(document.createElement('script'), { text: '0' }))
  window.outcome = reported.then(() => ({ result, violations }))
`

test.each([
  [false, []],
  [true, ['eval']],
])(
  'without unsafe-eval, the library works with compile: %s, and the violations are %j',
  async (compile, violations) => {
    const resolveDir = fileURLToPath(new URL('..', import.meta.url))
    const { outputFiles } = await build({ stdin: { contents: PROGRAM, resolveDir }, bundle: true, write: false })
    const server = await listen(({ url }, response) => {
      const isScript = url === '/main.js'
      response.writeHead(200, {
        'content-security-policy': POLICY,
        'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      })
      response.end(isScript ? outputFiles[0]?.text : '<!doctype html><script src="/main.js"></script>')
    })
    onTestFinished(server.close)
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())

    const page = await browser.newPage()
    await page.goto(`${server.origin}/#${compile}`)
    expect(await page.evaluate(() => Reflect.get(window, 'outcome'))).toEqual({
      result: ['{"day":"2032-06-21","fare":"2.5","stops":[{"x":1}]}', true, true, 'Trip'],
      violations,
    })
  },
)
