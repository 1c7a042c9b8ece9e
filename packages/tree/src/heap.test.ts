import { expect, test, vi } from 'vitest'
import { watchHeap } from './heap.ts'

test('the heap is watched where the system does not tell the memory in use', () => {
  const memoryUsage = vi.spyOn(process, 'memoryUsage').mockImplementation(() => {
    throw new Error('ENOENT: no such file or directory, uv_resident_set_memory')
  })
  expect(() => watchHeap(undefined, undefined, 2 ** 20)).not.toThrow()
  expect(memoryUsage).toHaveBeenCalled()
  memoryUsage.mockRestore()
})
