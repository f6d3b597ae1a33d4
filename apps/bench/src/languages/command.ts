import { execFile, spawnSync } from 'node:child_process'

/** How a command ended. */
export interface CommandResult {
  failed: boolean
  stdout: string
  stderr: string
}

export function run(command: string, args: string[], cwd: string): Promise<CommandResult> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, stdout, stderr: stderr || (error?.message ?? '') }),
    )
  })
}

export function succeeds(command: string, args: string[]): boolean {
  return spawnSync(command, args).status === 0
}

/** A value of a generated type, as JSON. */
export interface Sample {
  type: string
  json: string
}
