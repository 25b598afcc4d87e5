import { configureStore, createSlice } from '@reduxjs/toolkit'

const slice = createSlice({
  name: 'todos',
  initialState: [],
  reducers: {
    add: (todos, { payload }) => void todos.push(payload),
    toggle(todos, { payload }) {
      const todo = todos.find(({ text }) => text === payload.text)
      todo.done = !todo.done
    },
  },
})

export const { add, toggle } = slice.actions
export const store = configureStore({ reducer: { todos: slice.reducer } })
