// To install from a git URL, npm fetches the root's dependencies alone and then builds. The build needs the workspace's.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

if (!existsSync('packages/cli/node_modules/@treemark/document')) {
  execSync('npm run --silent setup -- --ignore-scripts --config.confirmModulesPurge=false', { stdio: ['ignore', 2, 2] })
}
