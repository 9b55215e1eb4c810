import type { JSX } from 'preact'
import { showAddress } from '../state/address'
import { toFragment } from '../state/link'
import { copyText } from './clipboard'
import { Icon } from './icon'
import { Menu } from './menu'
import type { Notice } from './toast'
import type { Theme } from './use-theme'
import type { Desk } from './use-work'

interface Props {
  desk: Desk
  theme: Theme
  onTheme(theme: Theme): void
  notify(notice: Notice): void
  onImport(): void
}

/** The bar at the top: the name, the menu, the theme and Share. */
export function Header({ desk, theme, onTheme, notify, onImport }: Props): JSX.Element {
  const otherTheme = theme === 'dark' ? 'light' : 'dark'

  async function share(): Promise<void> {
    try {
      showAddress(await toFragment(desk.work.state), desk.work)
      const isCopied = await copyText(location.href)
      notify({ text: isCopied ? 'Link copied. It holds your models and input.' : 'Your link is in the address bar.' })
    } catch (error) {
      notify({ text: (error as Error).message, isError: true })
    }
  }

  return (
    <header class="header">
      <h1 class="brand">
        <img src="icon.svg" width="24" height="24" alt="" />
        <span class="brand-name">
          modelcast <span>playground</span>
        </span>
      </h1>
      <Menu desk={desk} notify={notify} onImport={onImport} />
      <button
        type="button"
        class="button quiet push"
        aria-label={`Switch to the ${otherTheme} theme`}
        title={`Switch to the ${otherTheme} theme`}
        onClick={() => onTheme(otherTheme)}
      >
        <Icon name={otherTheme} />
      </button>
      <button type="button" class="button primary" aria-label="Share" onClick={share}>
        <Icon name="link" />
        <span>Share</span>
      </button>
    </header>
  )
}
