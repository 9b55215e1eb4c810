// npm runs this when it installs the repository from git, and the root package then stands in for the umbrella.
// pnpm runs it too, each time it installs the workspace, which has no use for that build.
import { spawnSync } from 'node:child_process'

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  process.exitCode = spawnSync('npm run prepack', { shell: true, stdio: 'inherit' }).status ?? 1
}
