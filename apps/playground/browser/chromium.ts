import { type Browser, chromium } from 'playwright-core'
import { findProgram } from './find-program'

/** Starts the browser that `CHROMIUM` names, or else the one on the PATH. */
export function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const executablePath = findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome'])
  // Playwright itself turns off background networking, component updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...flags] })
}
