import { dirname, resolve } from 'node:path'

/** A directory and each one above it, the nearest first. */
export function ancestorsOf(directory: string): string[] {
  const path = resolve(directory)
  return dirname(path) === path ? [path] : [path, ...ancestorsOf(dirname(path))]
}
