// The page holds one copy of the library, so this code serves as the engine and as the runner of a script.
import { serve } from './engine.ts'
import { runScript, type ScriptJob } from './run-script.ts'

addEventListener(
  'message',
  ({ data, ports: [port] }: MessageEvent<'engine' | ScriptJob>) =>
    data === 'engine' ? serve(port) : runScript(data, port),
  { once: true },
)
