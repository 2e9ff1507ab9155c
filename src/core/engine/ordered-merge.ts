/** Merges results from first to last, each as soon as all before it have come. */
export class OrderedMerge<Result> {
  private readonly early = new Map<number, Result>();
  private merged = 0;
  private total: Result | undefined;

  constructor(private readonly merge: (left: Result, right: Result) => Result) {}

  add(position: number, result: Result): void {
    this.early.set(position, result);
    for (; this.early.has(this.merged); this.merged++) {
      const next = this.early.get(this.merged) as Result;
      this.early.delete(this.merged);
      this.total = this.merged === 0 ? next : this.merge(this.total as Result, next);
    }
  }

  result(): Result {
    return this.total as Result;
  }
}
