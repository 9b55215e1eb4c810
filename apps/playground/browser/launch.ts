import { type Browser, firefox } from 'playwright-core'
import { launchChromium } from './chromium'
import { findProgram } from './find-program'

/** Whether this is the run in Firefox. See `vitest.config.ts`. */
export const IS_FIREFOX: boolean = process.env.BROWSER_UNDER_TEST === 'firefox'

/** Starts the browser of this run. */
export function launchBrowser(): Promise<Browser> {
  if (!IS_FIREFOX) return launchChromium()
  // This channel drives a stock Firefox through WebDriver BiDi. From 1.66 on, Playwright needs a command that ESR 153 lacks.
  return firefox.launch({ channel: 'moz-firefox', executablePath: findProgram('FIREFOX', ['firefox', 'firefox-esr']) })
}
