import { format, mustRun, printTable } from '../measure.ts'
import { shippedSize } from './bundle.ts'
import { freshProject, GENERATORS, LIBRARIES } from './peers.ts'

/** Compares what a browser downloads for one validated call, with each library that a generator offers. */
export function compareSizes(input: string): void {
  const validating = Object.entries(GENERATORS).filter(([, { libraries }]) => libraries.length > 0)
  const rows = LIBRARIES.map((library) => [
    library,
    ...validating.map(([name, { libraries, setUp, mend, oneCall }]) => {
      if (!libraries.includes(library)) return ''
      console.error(`Bundling ${name} with ${library}`)
      const project = freshProject('sizes', name, library.replace('/', '-'))
      mustRun(setUp(project, input, library), project)
      mend?.(project)
      return format(shippedSize(oneCall, project), 'kB')
    }),
  ])
  printTable(['One call, validated with', ...validating.map(([name]) => name)], rows)
}
