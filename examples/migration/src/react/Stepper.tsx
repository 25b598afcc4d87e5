import type { ReactNode } from 'react'
import styles from './Stepper.module.css'

interface Props {
  value: number
  onChange(value: number): void
  children?: ReactNode
}

export function Stepper({ value, onChange, children }: Props) {
  return (
    <div className={styles.stepper} data-by="React">
      <button aria-label="Fewer" disabled={value === 0} onClick={() => onChange(value - 1)}>
        −
      </button>
      {children}
      <button aria-label="More" onClick={() => onChange(value + 1)}>
        +
      </button>
    </div>
  )
}
