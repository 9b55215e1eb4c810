import { configure } from 'modelcast'
import { run } from './cli/run'

// A short program would otherwise finish before its types had been used often enough to be compiled.
configure({ compile: true })

// npm runs a script in the package's folder, and puts the one that the user was in into INIT_CWD.
const { exitCode, text } = run(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd())
if (exitCode === 0) console.log(text)
else console.error(text)
process.exitCode = exitCode
