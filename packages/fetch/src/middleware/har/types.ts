// http://www.softwareishard.com/blog/har-12-spec/

/** A header, or a parameter of a query or a form. */
export interface HarPair {
  name: string
  value: string
}

interface HarMessage {
  httpVersion: string
  headers: HarPair[]
  cookies: HarPair[]
  headersSize: number
  bodySize: number
}

/** One request and its response. */
export interface HarEntry {
  startedDateTime: string
  time: number
  request: HarMessage & {
    method: string
    url: string
    queryString: HarPair[]
    postData?: { mimeType: string; text?: string; params?: HarPair[] }
  }
  response: HarMessage & {
    status: number
    statusText: string
    redirectURL: string
    /** `text` is absent for a body that is binary, too large, or has not arrived in full. */
    content: { mimeType: string; size: number; text?: string }
  }
  cache: Record<string, never>
  timings: { send: number; wait: number; receive: number }
}

/** Recorded traffic as an HTTP Archive (HAR) 1.2. Save it with `JSON.stringify`. */
export interface Har {
  log: { version: string; creator: { name: string; version: string }; entries: HarEntry[] }
}
