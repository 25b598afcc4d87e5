export const createRoot: ((container: Element) => { render(element: unknown): void }) | undefined
