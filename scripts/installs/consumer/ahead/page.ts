import './models.compiled.js'
import { configure } from 'modelcast'
import { exercise } from './exercise'

const page = Object.assign(globalThis, { violations: 0 })
document.addEventListener('securitypolicyviolation', () => page.violations++)
if (location.hash === '#quiet') configure({ compile: false })
Object.assign(page, { outcome: exercise() })
