import { bench } from './run'

test('the counter and the table do not outgrow their sizes', async () => {
  const { size } = await bench('size')
  expect(size.counter.Alef).toBeLessThanOrEqual(2400)
  expect(size.table.Alef).toBeLessThanOrEqual(7300)
})
