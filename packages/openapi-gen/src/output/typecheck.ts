import { join, resolve } from 'node:path'
import { GenerateError } from '../shared/problems.ts'

const SHOWN = 10

/** Compiles the output under `strict`, where it is about to be written, so its imports resolve. */
export async function typecheck(
  directory: string,
  files: ReadonlyMap<string, Buffer>,
): Promise<void> {
  const { Project, ts } = await import('ts-morph')
  const project = new Project({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    },
  })
  const sources = [...files].map(([name, bytes]) =>
    // The line stays, so that the positions in a message are those of the written file.
    project.createSourceFile(
      join(resolve(directory), name),
      bytes.toString().replace(/^\/\/ @ts-nocheck$/m, ''),
      { overwrite: true },
    ),
  )
  const program = project.getProgram().compilerObject
  const problems = sources.flatMap(({ compilerNode }) => [
    ...program.getSyntacticDiagnostics(compilerNode),
    ...program.getSemanticDiagnostics(compilerNode),
  ])
  if (problems.length === 0) return
  const report = ts.formatDiagnostics(problems.slice(0, SHOWN), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  })
  const more = problems.length > SHOWN ? `\nand ${problems.length - SHOWN} more` : ''
  throw new GenerateError(
    `The output does not compile, so nothing was written:\n\n${report.trimEnd()}${more}`,
  )
}
