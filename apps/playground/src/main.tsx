import './styles/index.css'
import { configure } from '@modelcast/core'
import { render } from 'preact'
import { App } from './ui/app'
import { startingPoint } from './ui/use-work'

// The page's own policy forbids generated code.
configure({ compile: false })

const start = await startingPoint()
const root = document.getElementById('app') as HTMLElement
root.replaceChildren()
render(<App start={start} />, root)
