import { create } from 'zustand'

interface Cart {
  quantities: Record<string, number>
  setQuantity(name: string, quantity: number): void
  clear(): void
}

/** The app's store from before Alef. React calls it as a hook, and Alef through `$store`. */
export const useCart = create<Cart>((set) => ({
  quantities: {},
  setQuantity: (name, quantity) =>
    set(({ quantities }) => ({ quantities: { ...quantities, [name]: quantity } })),
  clear: () => set({ quantities: {} }),
}))
