/** One kind of error or warning. `{name}` in the message is filled in where it is raised. */
export interface Entry {
  severity: 'error' | 'warning'
  message: string
}

export const error = (message: string): Entry => ({ severity: 'error', message })
export const warning = (message: string): Entry => ({ severity: 'warning', message })
