/** Characters that end a line, cannot be seen, or make a line read in another order. */
export const UNSAFE_CHARACTERS: RegExp =
  /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu
