import { describe, test } from 'vitest'
import { launchChromium } from './chromium'
import { IS_FIREFOX } from './launch'
import { linkTo, pane, replaceText, textOf, useSite } from './site'

// Firefox has no switch for a small heap, and to fill a real one would take the machine's memory.
describe.skipIf(IS_FIREFOX)('with a small heap', () => {
  const visit = useSite(() => launchChromium(['--js-flags=--max-old-space-size=400']))

  test('running out of memory is named as the cause, and both sandboxes work afterwards', async () => {
    const page = await visit(await linkTo('const A = t.int()', { tab: 'console' }))
    await textOf(pane(page, 'Models')).toContain('No problems')
    await replaceText(page, 'Models', 'const all = []\nfor (;;) all.push(new Array(30_000_000))')
    await textOf(pane(page, 'Output')).toContain('Out of memory')

    await replaceText(page, 'Models', "import { t } from 'modelcast'\nconst A = t.literal('back')\nconsole.log('ran')")
    await textOf(pane(page, 'Output')).toContain('ran')
    await page.getByRole('button', { name: 'Generate' }).click()
    await textOf(pane(page, 'Input')).toContain('"back"')
  })
})
