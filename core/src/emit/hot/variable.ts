/** In code compiled with `hot`, the file's `HotModule`. An adapter connects it to its bundler. */
export const HOT_VARIABLE = '__alefHot'
