/** The methods that OpenAPI gives a key in a path item, in upper case. */
export const PATH_ITEM_METHODS: readonly string[] = [
  'GET',
  'PUT',
  'POST',
  'DELETE',
  'OPTIONS',
  'HEAD',
  'PATCH',
  'TRACE',
  'QUERY',
]

/** The methods that HTTP itself defines. */
export const STANDARD_METHODS: readonly string[] = [...PATH_ITEM_METHODS, 'CONNECT']
