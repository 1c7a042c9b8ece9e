import { expect, test, vi } from 'vitest'

test('the heap is watched where the system does not tell the memory in use', async () => {
  // A copy of its own, since other tests in this process have moved the module past its first look.
  const { watchHeap } = await import('./heap.ts?fresh')
  const memoryUsage = vi.spyOn(process, 'memoryUsage').mockImplementation(() => {
    throw new Error('ENOENT: no such file or directory, uv_resident_set_memory')
  })
  expect(() => watchHeap(undefined, undefined, 2 ** 20)).not.toThrow()
  expect(memoryUsage).toHaveBeenCalled()
  memoryUsage.mockRestore()
})
