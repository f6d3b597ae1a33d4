// Runs Go's tools on a `models.go`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type CommandResult, run, type Sample, succeeds } from './command.ts'

export function hasGo(): boolean {
  return succeeds('go', ['version'])
}

/** Makes a directory the module `models`, at the oldest version of Go that the output is for. */
function initModule(directory: string): void {
  writeFileSync(join(directory, 'go.mod'), 'module models\n\ngo 1.18\n')
}

/** What `go vet` and `gofmt -l` say of `models.go`. */
export async function goProblems(directory: string): Promise<string[]> {
  initModule(directory)
  const vet = await run('go', ['vet', '.'], directory)
  const format = await run('gofmt', ['-l', 'models.go'], directory)
  const diff = format.stdout && (await run('gofmt', ['-d', 'models.go'], directory)).stdout
  return [vet.stderr, format.stderr, format.stdout + diff].filter(Boolean)
}

/** Runs a `main` package, which may import `models`, with `models.go`'s directory to work in. */
export function runGo(directory: string, program: string): Promise<CommandResult> {
  initModule(directory)
  mkdirSync(join(directory, 'main'), { recursive: true })
  writeFileSync(join(directory, 'main/main.go'), program)
  // Optimising thousands of methods takes longer than all else.
  return run('go', ['run', '-gcflags=models/...=-N -l', './main'], directory)
}

/** What came back of a sample. */
export type RoundTrip = { json: string; error?: undefined } | { json?: undefined; error: string }

const roundTripProgram = (types: readonly string[]): string => `package main

import (
	"encoding/json"
	"os"
	"reflect"

	types "models"
)

var pointers = map[string]any{
${types.map((type) => `\t"${type}": (*types.${type})(nil),`).join('\n')}
}

func roundTrip(name, text string) ([]byte, error) {
	// A pointer to a pointer, as a field has for a model that may be null.
	value := reflect.New(reflect.TypeOf(pointers[name])).Interface()
	if err := json.Unmarshal([]byte(text), value); err != nil {
		return nil, err
	}
	return json.Marshal(value)
}

func main() {
	var samples []struct{ Type, JSON string }
	file, _ := os.ReadFile("samples.json")
	json.Unmarshal(file, &samples)
	var results []map[string]string
	for _, sample := range samples {
		if data, err := roundTrip(sample.Type, sample.JSON); err != nil {
			results = append(results, map[string]string{"error": err.Error()})
		} else {
			results = append(results, map[string]string{"json": string(data)})
		}
	}
	json.NewEncoder(os.Stdout).Encode(results)
}
`

/** Unmarshals each sample into its type, and marshals that again. */
export async function roundTrip(
  directory: string,
  samples: readonly Sample[],
): Promise<RoundTrip[]> {
  if (samples.length === 0) return []
  writeFileSync(join(directory, 'samples.json'), JSON.stringify(samples))
  const types = [...new Set(samples.map(({ type }) => type))]
  const { failed, stdout, stderr } = await runGo(directory, roundTripProgram(types))
  if (failed) throw new Error(stderr)
  return JSON.parse(stdout)
}
