/** An immutable version, and where its file is. */
export interface Target {
  /** `name@version` */
  readonly key: string;
  readonly model: string;
  readonly version: number;
  readonly artifact: string;
}

export interface Canary {
  readonly target: Target;
  readonly share: number;
}

const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** Where the requests for a reference go. The counts are this replica's, since the route last changed. */
export class Route {
  readonly requests = { main: 0, canary: 0 };
  /** Instances that were mirrored to the shadow. */
  readonly mirrored = { agreed: 0, disagreed: 0, failed: 0, skipped: 0 };
  private phase = 0;

  constructor(
    readonly target: Target,
    readonly alias?: string,
    readonly canary?: Canary,
    readonly shadow?: Target,
  ) {}

  get targets(): Target[] {
    return [this.target, this.canary?.target, this.shadow].filter((target) => target !== undefined);
  }

  /** Steps of the golden ratio keep the canary's share even, and never fall in step with a caller's own rhythm. */
  pick(): Target {
    if (this.canary) {
      this.phase = (this.phase + GOLDEN_STEP) % 1;
      if (this.phase < this.canary.share) {
        this.requests.canary++;
        return this.canary.target;
      }
    }
    this.requests.main++;
    return this.target;
  }

  equals(other: Route): boolean {
    return (
      this.target.key === other.target.key &&
      this.canary?.target.key === other.canary?.target.key &&
      this.canary?.share === other.canary?.share &&
      this.shadow?.key === other.shadow?.key
    );
  }
}
