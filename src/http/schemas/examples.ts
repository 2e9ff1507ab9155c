/** Values that the examples of several schemas share. */
export const EXAMPLE = {
  dataset: '0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84',
  job: '6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36',
  evaluation: 'd3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43',
  key: '82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206',
  hash: '5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935',
  time: '2026-03-02T09:30:00.000Z',
  csv: 'text,label\nI was charged twice,billing\nWhere is my parcel?,shipping\n',
  scores: { count: 4, accuracy: 0.75, error: 0.25, macroF1: 0.733, weightedF1: 0.733 },
};
